// Comparisons and selection.
#include "ptx/families.h"

namespace emu::ptx {
namespace {

using Patterns = std::map<std::string, std::string>;

// Those that end in u hold if either side is a NaN; the others, ne included, do not.
const Patterns kComparisons = {
    {"eq", "$0 == $1"}, {"ne", "$0 < $1 || $0 > $1"}, {"lt", "$0 < $1"}, {"le", "$0 <= $1"}, {"gt", "$0 > $1"},
    {"ge", "$0 >= $1"}, {"lo", "$0 < $1"}, {"ls", "$0 <= $1"}, {"hi", "$0 > $1"}, {"hs", "$0 >= $1"},
    {"equ", "!($0 < $1 || $0 > $1)"}, {"neu", "$0 != $1"}, {"ltu", "!($0 >= $1)"}, {"leu", "!($0 > $1)"},
    {"gtu", "!($0 <= $1)"}, {"geu", "!($0 < $1)"}, {"num", "$0 == $0 && $1 == $1"}, {"nan", "$0 != $0 || $1 != $1"}};

const Patterns kClasses = {
    {"finite", "isfinite($0)"}, {"infinite", "isinf($0)"}, {"number", "!isnan($0)"}, {"notanumber", "isnan($0)"}};

std::string take_pattern(Instruction& in, const Patterns& patterns) {
    for (auto& [name, pattern] : patterns) {
        if (in.take(name)) return pattern;
    }
    in.refuse();
}

// Declares `holds` and `fails`: the comparison and its opposite, each combined with the optional third source.
Code compare(Instruction& in, Scope& scope, Type type) {
    std::string flush = in.take("ftz") ? "ptx::flush($0)" : "$0";
    Code test = fill(take_pattern(in, kComparisons),
                     {fill(flush, {scope.read(in[1], type)}), fill(flush, {scope.read(in[2], type)})});
    std::string logic = in.take_any({"and", "or", "xor"});
    Code rest = logic.empty() ? "" : (logic == "and" ? " & " : logic == "or" ? " | " : " ^ ") + scope.read(in[3], kPredicate);
    return fill("bool test = $0, holds = test$1, fails = (!test)$1; ", {test, rest});
}

}  // namespace

Translation translate_comparison(Instruction& in, Scope& scope) {
    if (in.opcode == "setp") {
        std::vector<Operand> targets = in[0].elements();
        Code code = compare(in, scope, in.type()) + scope.write(targets.at(0), kPredicate, "holds");
        return targets.size() > 1 ? code + scope.write(targets[1], kPredicate, "fails") : code;
    }
    if (in.opcode == "set") {
        Code value = in.type(0).is_float() ? "holds ? 1 : 0" : "holds ? -1 : 0";
        return compare(in, scope, in.type(1)) + scope.write(in[0], in.type(0), value);
    }
    if (in.opcode == "testp") {
        return scope.write(in[0], kPredicate, fill(take_pattern(in, kClasses), {scope.read(in[1], in.type())}));
    }
    if (in.opcode == "selp") {
        std::vector<Code> sources = {scope.read(in[1], in.type()), scope.read(in[2], in.type()), scope.read(in[3], kPredicate)};
        return scope.write(in[0], in.type(), fill("$2 ? $0 : $1", sources));
    }
    return {};
}

}  // namespace emu::ptx
