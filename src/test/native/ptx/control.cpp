// Branches, calls, barriers, and what the lanes of a warp do together.
#include "ptx/families.h"

namespace emu::ptx {
namespace {

Code branch_by_index(Instruction& in, Scope& scope) {
    Code code = "switch (" + scope.read(in[0], kU32) + ") {";
    int index = 0;
    for (const std::string& target : scope.get(in[1].text, Symbol::kBranchTargets).labels) {
        code += fill(" case $0: goto $1;", {std::to_string(index++), label(target)});
    }
    return code + " } ptx::fault(emu::KernelFault::kOutOfBounds, " + std::to_string(in.line) + ");";
}

// A function takes the addresses of its result and of its parameters.
Code call(Instruction& in, Scope& scope) {
    Code function, arguments;
    for (size_t i = 0; i < in.operand_count(); i++) {
        if (!in[i].text.empty()) function = scope.get(in[i].text, Symbol::kFunction).code;
        for (const Operand& part : in[i].parts) {
            arguments += (arguments.empty() ? "" : ", ") + scope.get(part.text, Symbol::kVariable).code;
        }
    }
    scope.usage.callees.insert(function);
    return function + "(" + arguments + ");";
}

// Only barrier 0, for the whole block. Its line tells one from another.
Code barrier(Instruction& in, Scope& scope) {
    if (in.take("warp") && in.take("sync")) return "__syncwarp(" + scope.read(in[0], kU32) + ");";
    in.take("cta");
    in.take("aligned");
    Code wait = "emu::barrier(" + std::to_string(in.line) + ", ";
    if (in.take("sync") && in.operand_count() == 1 && in[0].text == "0") return wait + "0);";
    std::string reduction = in.take_any({"popc", "and", "or"});
    if (!in.take("red") || reduction.empty() || in.operand_count() != 3 || in[1].text != "0") in.refuse();
    Code vote = scope.read(in[2], kPredicate);
    return scope.write(in[0], in.type(), reduction == "and" ? wait + "!" + vote + ") == 0" : wait + vote + ")");
}

Code shuffle(Instruction& in, Scope& scope) {
    std::string mode = in.take_any({"up", "down", "bfly", "idx"});
    if (mode.empty() || !in.take("sync")) in.refuse();
    Code value = "ptx::shfl(ptx::Shuffle::" + mode;
    for (size_t i = 1; i <= 4; i++) value += ", " + scope.read(in[i], kU32);
    std::vector<Operand> targets = in[0].elements();
    Code code = "bool in_range; " + scope.write(targets.at(0), kU32, value + ", in_range)");
    return targets.size() > 1 ? code + scope.write(targets[1], kPredicate, "in_range") : code;
}

Code vote(Instruction& in, Scope& scope) {
    std::string mode = in.take_any({"ballot", "any", "all"});
    if (mode.empty() || !in.take("sync")) in.refuse();
    return scope.write(in[0], in.type(),
                       fill("__$0_sync($1, $2)", {mode, scope.read(in[2], kU32), scope.read(in[1], kPredicate)}));
}

}  // namespace

Translation translate_control(Instruction& in, Scope& scope) {
    const std::string& op = in.opcode;
    if (op == "bra" || op == "brx" || op == "call" || op == "ret") in.take("uni");
    if (op == "bra") return "goto " + label(in[0].text) + ";";
    if (op == "brx" && in.take("idx")) return branch_by_index(in, scope);
    if (op == "call") return call(in, scope);
    if (op == "ret" || (op == "exit" && scope.in_kernel)) return "return;";
    if (op == "trap") return "ptx::fault(emu::KernelFault::kTrap, " + std::to_string(in.line) + ");";
    if (op == "bar" || op == "barrier") return barrier(in, scope);
    if (op == "shfl") return shuffle(in, scope);
    if (op == "vote") return vote(in, scope);
    return {};
}

}  // namespace emu::ptx
