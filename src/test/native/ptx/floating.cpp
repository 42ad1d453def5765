// Floating-point arithmetic and conversions. What a card approximates is computed in full.
#include "ptx/families.h"

namespace emu::ptx {
namespace {

struct Form {
    size_t sources;
    std::string pattern;
};

const std::map<std::string, Form> kForms = {
    {"add", {2, "$0 + $1"}}, {"sub", {2, "$0 - $1"}}, {"mul", {2, "$0 * $1"}}, {"div", {2, "$0 / $1"}},
    {"fma", {3, "fma($0, $1, $2)"}}, {"mad", {3, "fma($0, $1, $2)"}},
    {"neg", {1, "-$0"}}, {"abs", {1, "fabs($0)"}}, {"min", {2, "min($0, $1)"}}, {"max", {2, "max($0, $1)"}},
    {"copysign", {2, "copysign($1, $0)"}}, {"rcp", {1, "1 / $0"}}, {"sqrt", {1, "sqrt($0)"}},
    {"rsqrt", {1, "1 / sqrt($0)"}}, {"ex2", {1, "exp2($0)"}}, {"lg2", {1, "log2($0)"}},
    {"sin", {1, "sin($0)"}}, {"cos", {1, "cos($0)"}}, {"tanh", {1, "tanh($0)"}}};

const std::map<std::string, std::string> kToWhole = {
    {"", "$0"}, {"rni", "rint($0)"}, {"rzi", "trunc($0)"}, {"rmi", "floor($0)"}, {"rpi", "ceil($0)"}};

Code flushed(bool ftz, Type type, const Code& value) {
    return ftz && type.is_float() ? "ptx::flush(" + value + ")" : value;
}

// Applies the instruction's rounding, .ftz and .sat to an operation with a floating-point result.
Code compute(Instruction& in, Scope& scope, const Form& form, Type from, Type to) {
    if (in.operand_count() != form.sources + 1) in.refuse();
    bool ftz = in.take("ftz");
    std::string rounding = in.take_any({"rn", "approx", "full", "rz", "rm", "rp"});
    std::vector<Code> sources, names;
    Code parameters, arguments;
    for (size_t i = 0; i < form.sources; i++) {
        sources.push_back(flushed(ftz, from, scope.read(in[i + 1], from)));
        names.push_back("x" + std::to_string(i));
        parameters += (i ? ", auto " : "auto ") + names[i];
        arguments += ", " + sources[i];
    }
    Code value = fill(form.pattern, sources);
    if (rounding == "rz" || rounding == "rm" || rounding == "rp") {
        value = fill("ptx::rounded(ptx::$0, []($1) { return $2; }$3)",
                     {rounding, parameters, fill(form.pattern, names), arguments});
    }
    value = flushed(ftz, to, value);
    return scope.write(in[0], to, in.take("sat") ? "ptx::saturate(" + value + ")" : value);
}

Code convert(Instruction& in, Scope& scope) {
    Type to = in.type(0), from = in.type(1);
    std::string whole = kToWhole.at(from.is_float() ? in.take_any({"rni", "rzi", "rmi", "rpi"}) : "");
    if (to.is_float()) return compute(in, scope, {1, to.cpp() + "(" + whole + ")"}, from, to);
    Code value = scope.read(in[1], from);
    bool saturate = in.take("sat");
    if (from.is_float()) {
        value = fill("ptx::to_integer<$0>($1)", {to.cpp(), fill(whole, {flushed(in.take("ftz"), from, value)})});
    } else if (saturate) {
        value = fill("ptx::clamp<$0>($1)", {to.cpp(), value});
    }
    return scope.write(in[0], to, value);
}

}  // namespace

Translation translate_floating(Instruction& in, Scope& scope) {
    if (in.opcode == "cvt") return convert(in, scope);
    auto form = kForms.find(in.opcode);
    if (form == kForms.end() || !in.type().is_float()) return {};
    return compute(in, scope, form->second, in.type(), in.type());
}

}  // namespace emu::ptx
