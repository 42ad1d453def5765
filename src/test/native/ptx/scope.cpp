#include "ptx/scope.h"

namespace emu::ptx {
namespace {

const std::map<std::string, Code> kSpecialRegisters = [] {
    std::map<std::string, Code> known = {
        {"%laneid", "emu::lane()"}, {"WARP_SZ", "32u"},
        {"%lanemask_eq", "(1u << emu::lane())"}, {"%lanemask_lt", "~(~0u << emu::lane())"},
        {"%lanemask_le", "~(~1u << emu::lane())"}, {"%lanemask_gt", "(~1u << emu::lane())"},
        {"%lanemask_ge", "(~0u << emu::lane())"}};
    for (std::string axis : {".x", ".y", ".z"}) {
        known["%tid" + axis] = "emu_module.thread.index" + axis;
        known["%ntid" + axis] = "emu_module.block_size" + axis;
        known["%ctaid" + axis] = "emu_module.block_index" + axis;
        known["%nctaid" + axis] = "emu_module.grid_size" + axis;
    }
    return known;
}();

Code bit_cast(Type to, const Code& value) { return "__builtin_bit_cast(" + to.cpp() + ", " + value + ")"; }

// Keeps the bits, and cuts or extends them as C++ does between integers.
Code reinterpret(Code value, Type from, Type to) {
    if (from.cpp() == to.cpp()) return value;
    if (from.is_float()) value = bit_cast(from.as_unsigned(), value);
    if (to.is_float()) return bit_cast(to, to.as_unsigned().cpp() + "(" + value + ")");
    return to.cpp() + "(" + value + ")";
}

}  // namespace

Symbol* Scope::find(const std::string& name) {
    for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) {
        if (auto found = level->find(name); found != level->end()) return &found->second;
    }
    return nullptr;
}

Symbol& Scope::get(const std::string& name, Symbol::Kind kind) {
    Symbol* symbol = find(name);
    if (!symbol || symbol->kind != kind) throw Unsupported{"the operand " + name + " is not declared or not emulated"};
    return *symbol;
}

Code Scope::read(const Operand& operand, Type type) {
    const std::string& text = operand.text;
    if (text[0] == '-' || isdigit(static_cast<unsigned char>(text[0]))) return literal(text, type);
    if (auto special = kSpecialRegisters.find(text); special != kSpecialRegisters.end()) {
        return reinterpret(special->second, kU32, type);
    }
    if (Symbol* variable = find(text); variable && variable->kind == Symbol::kVariable) {
        if (variable->shared >= 0) usage.shared.insert(variable->shared);
        return reinterpret(variable->code, kU64, type);
    }
    const Symbol& source = get(text, Symbol::kRegister);
    return (operand.negated ? "!" : "") + reinterpret(source.code, source.type, type);
}

Code Scope::write(const Operand& operand, Type type, const Code& value) {
    if (operand.text == "_") return "(void)(" + value + ");";
    const Symbol& target = get(operand.text, Symbol::kRegister);
    return target.code + " = " + reinterpret(type.cpp() + "(" + value + ")", type, target.type) + ";";
}

// 0f and 0d introduce the bits of a float and of a double.
Code literal(const std::string& text, Type type) {
    char mark = text.size() > 2 && text[0] == '0' ? tolower(text[1]) : 0;
    if (mark == 'f' || mark == 'd') {
        Code bits = std::to_string(static_cast<unsigned long>(to_integer("0x" + text.substr(2)))) + "ul";
        return type.cpp() + "(" + (type.is_float() ? reinterpret(bits, kU64, {'f', mark == 'f' ? 32 : 64}) : bits) + ")";
    }
    if (type.is_float()) throw Unsupported{"the decimal constant " + text + " is not emulated"};
    return type.cpp() + "(" + std::to_string(static_cast<unsigned long>(to_integer(text))) + "ul)";
}

Code label(const std::string& name) {
    Code code = "label_";
    for (char c : name) code += isalnum(static_cast<unsigned char>(c)) ? Code(1, c) : "_" + std::to_string(c) + "_";
    return code;
}

Code fill(const std::string& pattern, const std::vector<Code>& arguments) {
    Code code;
    for (size_t at = 0; at < pattern.size(); at++) {
        if (pattern[at] == '$') code += arguments.at(pattern[++at] - '0');
        else code += pattern[at];
    }
    return code;
}

}  // namespace emu::ptx
