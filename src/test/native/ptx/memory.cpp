// Moves, loads, stores and atomics. A shared address is an offset into the module's window; any other is the host's.
#include "ptx/families.h"

namespace emu::ptx {
namespace {

// One thread runs at a time, so plain code is atomic. $0 is the old value.
const std::map<std::string, std::string> kAtomics = {
    {"add", "$0 + $1"}, {"and", "$0 & $1"}, {"or", "$0 | $1"}, {"xor", "$0 ^ $1"}, {"exch", "$1"},
    {"min", "$0 < $1 ? $0 : $1"}, {"max", "$0 > $1 ? $0 : $1"}, {"inc", "$0 >= $1 ? 0 : $0 + 1"},
    {"dec", "$0 == 0 || $0 > $1 ? $1 : $0 - 1"}, {"cas", "$0 == $1 ? $2 : $0"}};

std::string take_space(Instruction& in) { return in.take_any({"global", "shared", "local", "const", "param"}); }

// With one thread running at a time, these change nothing.
void take_ordering(Instruction& in) {
    in.take_any({"weak", "relaxed", "acquire", "release", "acq_rel", "sc"});
    in.take_any({"cta", "gpu", "gl", "sys"});
}

// Declares `at`, which points to `count` values, once it has checked their alignment. The check leaves out whole
// multiples of the size, so that g++ makes it once for all the accesses from one register.
Code locate(Instruction& in, Scope& scope, const std::string& space, const Operand& address, size_t count) {
    long bytes = in.type().bits / 8 * count;
    if (bytes == 0) in.refuse();
    Code base = scope.read(address, space == "shared" ? kU32 : kU64), code;
    if (bytes > 1 && space != "param") {
        code = fill("if (($0 + $1) & $2) ptx::fault(emu::KernelFault::kMisaligned, $3); ",
                    {base, std::to_string(address.offset & (bytes - 1)), std::to_string(bytes - 1), std::to_string(in.line)});
    }
    return code + fill("auto* at = ($0$1*)($2$3 + $4); ",
                       {in.take("volatile") ? "volatile " : "", in.type().cpp(), space == "shared" ? "window + " : "(char*)",
                        base, std::to_string(address.offset)});
}

Code load_or_store(Instruction& in, Scope& scope) {
    bool store = in.opcode == "st";
    std::string space = take_space(in);
    take_ordering(in);
    in.take("nc");
    in.take_any({"ca", "cg", "cs", "lu", "cv", "wb", "wt"});
    const Operand& address = in[store ? 0 : 1];
    std::vector<Operand> values = in[store ? 1 : 0].elements();
    if (values.size() != (in.take("v4") ? 4u : in.take("v2") ? 2u : 1u)) in.refuse();
    Code code = locate(in, scope, space, address, values.size());
    for (size_t i = 0; i < values.size(); i++) {
        Code element = "at[" + std::to_string(i) + "]";
        code += store ? element + " = " + scope.read(values[i], in.type()) + ";" : scope.write(values[i], in.type(), element);
    }
    Symbol *source = scope.find(address.text), *target = scope.find(values[0].text);
    if (!store && space == "param" && source && target) target->parameter = source->parameter;
    return code;
}

// Float atomics are left out: their order would change results.
Code atomic(Instruction& in, Scope& scope) {
    if (in.type().is_float()) in.refuse();
    take_ordering(in);
    size_t address = in.opcode == "atom";
    for (auto& [name, pattern] : kAtomics) {
        if (!in.take(name)) continue;
        std::vector<Code> values = {"old", scope.read(in[address + 1], in.type())};
        if (name == "cas") values.push_back(scope.read(in[address + 2], in.type()));
        return locate(in, scope, take_space(in), in[address], 1) + "auto old = *at; *at = " + fill(pattern, values) + ";" +
               (in.opcode == "atom" ? scope.write(in[0], in.type(), "old") : "");
    }
    in.refuse();
}

Code with_offset(Scope& scope, const Operand& operand, Type type) {
    return scope.read(operand, type) + (operand.offset ? " + " + std::to_string(operand.offset) : "");
}

// Either side may be a vector, whose first element is the lowest bits of the other.
Code move(Instruction& in, Scope& scope) {
    Type type = in.type();
    bool unpack = in[0].text.empty();
    const std::vector<Operand>& parts = in[unpack ? 0 : 1].parts;
    if (parts.empty()) return scope.write(in[0], type, with_offset(scope, in[1], type));
    Type part{'b', type.bits / int(parts.size())};
    Code code = unpack ? "auto whole = " + scope.read(in[1], type) + ";" : "0";
    for (size_t i = 0; i < parts.size(); i++) {
        Code shift = std::to_string(i * part.bits);
        code += unpack ? scope.write(parts[i], part, "whole >> " + shift)
                       : fill(" | $0($1) << $2", {type.cpp(), scope.read(parts[i], part), shift});
    }
    return unpack ? code : scope.write(in[0], type, code);
}

Code convert_address(Instruction& in, Scope& scope) {
    bool from_generic = in.take("to");
    std::string space = take_space(in);
    Symbol* source = scope.find(in[1].text);
    // PTX does not say which parameters are pointers, but this is what a kernel does with one.
    if (from_generic && source && source->parameter >= 0) scope.usage.pointer_parameters.insert(source->parameter);
    Code shift = space != "shared" ? "" : from_generic ? " - u64(window)" : " + u64(window)";
    return scope.write(in[0], in.type(), with_offset(scope, in[1], in.type()) + shift);
}

}  // namespace

Translation translate_memory(Instruction& in, Scope& scope) {
    const std::string& op = in.opcode;
    if (op == "mov") return move(in, scope);
    if (op == "ld" || op == "ldu" || op == "st") return load_or_store(in, scope);
    if (op == "atom" || op == "red") return atomic(in, scope);
    if (op == "cvta") return convert_address(in, scope);
    if (op != "membar" && op != "fence") return {};
    take_ordering(in);
    return "";
}

}  // namespace emu::ptx
