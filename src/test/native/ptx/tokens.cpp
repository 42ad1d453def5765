#include "ptx/tokens.h"

#include <algorithm>
#include <cstring>

namespace emu::ptx {
namespace {

bool is_word(char c) { return isalnum(static_cast<unsigned char>(c)) || (c && strchr("_$%.", c)); }

size_t after(const std::string& text, const char* mark, size_t from) {
    size_t found = text.find(mark, from);
    return found == std::string::npos ? text.size() : found + strlen(mark);
}

// A word keeps its dots and double colons: "ld.global.L1::evict_last.f32" is one.
size_t end_of_word(const std::string& text, size_t at) {
    while (is_word(text[at]) || (text[at] == ':' && text[at + 1] == ':')) at += text[at] == ':' ? 2 : 1;
    return at;
}

}  // namespace

Tokens::Tokens(const std::string& text) {
    int line = 1;
    for (size_t at = 0, end; at < text.size(); at = end) {
        bool comment = text[at] == '/' && (text[at + 1] == '/' || text[at + 1] == '*');
        if (comment) end = after(text, text[at + 1] == '/' ? "\n" : "*/", at + 2);
        else if (text[at] == '"') end = after(text, "\"", at + 1);
        else end = is_word(text[at]) ? end_of_word(text, at) : at + 1;
        if (!comment && !isspace(static_cast<unsigned char>(text[at]))) {
            tokens_.push_back({text.substr(at, end - at), line});
        }
        line += std::count(&text[at], &text[end], '\n');
    }
}

int Tokens::line() const { return at_ == 0 ? 1 : tokens_[at_ - 1].line; }

const std::string& Tokens::peek(size_t ahead) const {
    static const std::string kNone;
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead].text : kNone;
}

std::string Tokens::next() {
    if (at_end()) throw Unsupported{"the text ends early"};
    return tokens_[at_++].text;
}

bool Tokens::accept(const std::string& text) {
    if (peek() != text) return false;
    at_++;
    return true;
}

void Tokens::expect(const std::string& text) {
    std::string found = next();
    if (found != text) throw Unsupported{"expected " + text + " and found " + found};
}

long Tokens::integer() { return accept("-") ? -to_integer(next()) : to_integer(next()); }

void Tokens::skip_line() {
    for (int current = line(); !at_end() && tokens_[at_].line == current;) at_++;
}

long to_integer(const std::string& text) {
    char* end;
    unsigned long value = strtoul(text.c_str(), &end, 0);
    if (end == text.c_str() || (*end && strcmp(end, "U") != 0)) throw Unsupported{text + " is not an integer"};
    return value;
}

}  // namespace emu::ptx
