// PTX text as a sequence of words, strings and punctuation marks.
#pragma once
#include <string>
#include <vector>

namespace emu::ptx {

// Why a module cannot be translated.
struct Unsupported {
    std::string reason;
};

class Tokens {
  public:
    explicit Tokens(const std::string& text);

    bool at_end() const { return at_ == tokens_.size(); }
    int line() const;

    // Empty past the end.
    const std::string& peek(size_t ahead = 0) const;
    std::string next();
    bool accept(const std::string& text);
    void expect(const std::string& text);
    long integer();
    void skip_line();

  private:
    struct Token {
        std::string text;
        int line;
    };

    std::vector<Token> tokens_;
    size_t at_ = 0;
};

long to_integer(const std::string& text);

}  // namespace emu::ptx
