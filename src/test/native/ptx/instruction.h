// One PTX instruction, taken apart.
#pragma once
#include <optional>

#include "ptx/tokens.h"

namespace emu::ptx {

struct Type {
    char kind;  // b, u, s or f as in PTX, or p for a predicate
    int bits;

    // Of "u32", "pred" and so on. Half precision is not known.
    static std::optional<Type> parse(const std::string& name);

    bool is_float() const { return kind == 'f'; }
    Type as_unsigned() const { return {'u', bits}; }
    Type doubled() const { return {kind, 2 * bits}; }

    // Its name in dialect/ptx_runtime.h.
    std::string cpp() const { return kind == 'p' ? "bool" : (kind == 'b' ? 'u' : kind) + std::to_string(bits); }
};

constexpr Type kPredicate{'p', 1}, kU32{'u', 32}, kU64{'u', 64};

struct Operand {
    std::string text;            // a name or a number; empty for a group
    bool negated = false;        // !p
    long offset = 0;             // [text+offset]
    std::vector<Operand> parts;  // {a, b}, (a, b) or a|b

    // The parts of a group, or else the operand alone.
    std::vector<Operand> elements() const { return text.empty() ? parts : std::vector<Operand>{*this}; }
};

// Translating an instruction takes its modifiers one by one. If any is left over, it was not understood.
class Instruction {
  public:
    // Reads up to and including the semicolon.
    explicit Instruction(Tokens& tokens);

    bool take(const std::string& modifier);
    // The first of these that the instruction has, or an empty string.
    std::string take_any(std::initializer_list<const char*> modifiers);
    bool has_modifiers_left() const { return !modifiers_.empty(); }

    Type type(size_t index = 0) const;
    const Operand& operator[](size_t index) const;
    size_t operand_count() const { return operands_.size(); }

    [[noreturn]] void refuse() const;

    std::optional<Operand> guard;
    std::string opcode;
    int line;

  private:
    std::string spelling_;
    std::vector<std::string> modifiers_;
    std::vector<Type> types_;
    std::vector<Operand> operands_;
};

}  // namespace emu::ptx
