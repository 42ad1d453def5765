// Integer arithmetic, logic and bit fields.
#include "ptx/families.h"

namespace emu::ptx {
namespace {

// A letter for the result and then one for each source: t has the instruction's type, and u is a u32.
struct Form {
    std::string types, pattern;
};

const std::map<std::string, Form> kForms = {
    {"add", {"ttt", "$0 + $1"}}, {"sub", {"ttt", "$0 - $1"}}, {"div", {"ttt", "$0 / $1"}}, {"rem", {"ttt", "$0 % $1"}},
    {"neg", {"tt", "-$0"}}, {"abs", {"tt", "$0 < 0 ? -$0 : $0"}},
    {"min", {"ttt", "$0 < $1 ? $0 : $1"}}, {"max", {"ttt", "$0 > $1 ? $0 : $1"}},
    {"sad", {"tttt", "$2 + ($0 < $1 ? $1 - $0 : $0 - $1)"}},
    {"and", {"ttt", "$0 & $1"}}, {"or", {"ttt", "$0 | $1"}}, {"xor", {"ttt", "$0 ^ $1"}},
    {"not", {"tt", "~$0"}}, {"cnot", {"tt", "!$0"}}, {"lop3", {"ttttu", "ptx::lop3($0, $1, $2, $3)"}},
    {"shl", {"ttu", "ptx::shl($0, $1)"}}, {"shr", {"ttu", "ptx::shr($0, $1)"}},
    {"popc", {"ut", "__popcll($0)"}}, {"clz", {"ut", "ptx::clz($0)"}}, {"brev", {"tt", "ptx::brev($0)"}},
    {"bfe", {"ttuu", "ptx::bfe($0, $1, $2)"}}, {"bfi", {"tttuu", "ptx::bfi($0, $1, $2, $3)"}},
    {"prmt", {"tttu", "ptx::prmt($0, $1, $2)"}}};

Code apply(const Form& form, Instruction& in, Scope& scope) {
    if (in.operand_count() != form.types.size()) in.refuse();
    auto type = [&](size_t i) { return form.types[i] == 't' ? in.type() : kU32; };
    std::vector<Code> sources;
    for (size_t i = 1; i < form.types.size(); i++) sources.push_back(scope.read(in[i], type(i)));
    return scope.write(in[0], type(0), fill(form.pattern, sources));
}

// The sum in twice the width, whose upper half is the carry or the borrow.
Code with_carry(Instruction& in, Scope& scope, const Code& left, const char* sign, const Operand& right) {
    Type type = in.type().as_unsigned();
    Code sum = fill("$0($1($2)) $3 $4", {type.doubled().cpp(), type.cpp(), left, sign, scope.read(right, type)});
    if (in.opcode.back() == 'c') sum += fill(" $0 carry", {sign});
    Code keep = in.take("cc") ? "carry = sum >> " + std::to_string(type.bits) + " != 0;" : "";
    return "auto sum = " + sum + "; " + keep + scope.write(in[0], type, "sum");
}

Code multiply(Instruction& in, Scope& scope) {
    Type type = in.type(), wide = type.doubled();
    std::string half = in.take_any({"lo", "hi", "wide"});
    if (half.empty()) in.refuse();
    std::vector<Code> terms = {scope.read(in[1], type), scope.read(in[2], type), wide.cpp(), std::to_string(type.bits)};
    Code product = fill(half == "lo" ? "$0 * $1" : half == "hi" ? "($2($0) * $2($1) >> $3)" : "$2($0) * $2($1)", terms);
    Type result = half == "wide" ? wide : type;
    if (in.opcode == "mul") return scope.write(in[0], result, product);
    if (in.opcode == "madc" || in.has_modifiers_left()) return with_carry(in, scope, product, "+", in[3]);
    return scope.write(in[0], result, product + " + " + scope.read(in[3], result));
}

Code truth(bool value) { return value ? "true" : "false"; }

}  // namespace

Translation translate_integer(Instruction& in, Scope& scope) {
    const std::string& op = in.opcode;
    if (op == "mul" || op == "mad" || op == "madc") return multiply(in, scope);
    if (op == "addc" || op == "subc" || ((op == "add" || op == "sub") && in.has_modifiers_left())) {
        return with_carry(in, scope, scope.read(in[1], in.type()), op[0] == 'a' ? "+" : "-", in[2]);
    }
    if (op == "not" && in.type().kind == 'p') return apply(kForms.at("cnot"), in, scope);
    if (op == "bfind") return apply({"ut", "ptx::bfind($0, " + truth(in.take("shiftamt")) + ")"}, in, scope);
    if (op == "shf") {
        std::string side = in.take_any({"l", "r"}), mode = in.take_any({"clamp", "wrap"});
        if (side.empty() || mode.empty()) in.refuse();
        return apply({"tttu", "ptx::shf(" + truth(side == "l") + ", " + truth(mode == "clamp") + ", $0, $1, $2)"}, in,
                     scope);
    }
    if (auto form = kForms.find(op); form != kForms.end()) return apply(form->second, in, scope);
    return {};
}

}  // namespace emu::ptx
