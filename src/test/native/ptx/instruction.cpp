#include "ptx/instruction.h"

#include <algorithm>
#include <sstream>

namespace emu::ptx {
namespace {

Operand parse_operand(Tokens& tokens) {
    Operand operand;
    if (tokens.peek() == "{" || tokens.peek() == "(") {
        std::string close = tokens.next() == "{" ? "}" : ")";
        while (!tokens.accept(close)) {
            if (!operand.parts.empty()) tokens.expect(",");
            operand.parts.push_back(parse_operand(tokens));
        }
        return operand;
    }
    bool bracket = tokens.accept("[");
    operand.negated = tokens.accept("!");
    if (tokens.accept("-")) operand.text = "-";
    operand.text += tokens.next();
    if (tokens.accept("+")) operand.offset = tokens.integer();
    if (bracket) tokens.expect("]");
    if (tokens.accept("|")) return {"", false, 0, {operand, parse_operand(tokens)}};
    return operand;
}

}  // namespace

std::optional<Type> Type::parse(const std::string& name) {
    if (name == "pred") return kPredicate;
    for (int bits : {8, 16, 32, 64}) {
        for (char kind : {'b', 'u', 's', 'f'}) {
            if (name[0] == kind && name == kind + std::to_string(bits) && (kind != 'f' || bits >= 32)) {
                return Type{kind, bits};
            }
        }
    }
    return {};
}

Instruction::Instruction(Tokens& tokens) {
    if (tokens.accept("@")) guard = parse_operand(tokens);
    spelling_ = tokens.next();
    line = tokens.line();
    std::istringstream words(spelling_);
    std::getline(words, opcode, '.');
    for (std::string word; std::getline(words, word, '.');) {
        if (auto type = Type::parse(word)) types_.push_back(*type);
        else modifiers_.push_back(word);
    }
    try {
        while (!tokens.accept(";")) {
            if (!operands_.empty()) tokens.expect(",");
            operands_.push_back(parse_operand(tokens));
        }
    } catch (const Unsupported&) {
        refuse();
    }
}

bool Instruction::take(const std::string& modifier) {
    auto found = std::find(modifiers_.begin(), modifiers_.end(), modifier);
    if (found == modifiers_.end()) return false;
    modifiers_.erase(found);
    return true;
}

std::string Instruction::take_any(std::initializer_list<const char*> modifiers) {
    for (const char* modifier : modifiers) {
        if (take(modifier)) return modifier;
    }
    return "";
}

Type Instruction::type(size_t index) const {
    if (index >= types_.size()) refuse();
    return types_[index];
}

const Operand& Instruction::operator[](size_t index) const {
    if (index >= operands_.size()) refuse();
    return operands_[index];
}

void Instruction::refuse() const { throw Unsupported{"the instruction " + spelling_ + " is not emulated"}; }

}  // namespace emu::ptx
