// The names that an instruction can see, and the C++ that reads and writes them.
#pragma once
#include <map>
#include <set>

#include "ptx/instruction.h"

namespace emu::ptx {

using Code = std::string;

struct Symbol {
    enum Kind { kRegister, kVariable, kFunction, kBranchTargets } kind;
    Code code;           // a register's variable, a variable's address in its state space, or a function's name
    Type type = kU64;    // of a register
    int shared = -1;     // a static shared variable's number
    int parameter = -1;  // a kernel parameter's position, also on a register that was loaded from one
    std::vector<std::string> labels = {};
};

// What a function's instructions were seen to use.
struct Usage {
    std::set<int> shared, pointer_parameters;
    std::set<Code> callees;
};

class Scope {
  public:
    void open() { levels_.emplace_back(); }
    void close() { levels_.pop_back(); }
    void declare(const std::string& name, Symbol symbol) { levels_.back().insert_or_assign(name, std::move(symbol)); }

    Symbol* find(const std::string& name);
    Symbol& get(const std::string& name, Symbol::Kind kind);

    // An expression of the given type. It leaves out the operand's offset.
    Code read(const Operand& operand, Type type);
    // A statement. A wider register gets the value extended as its type says.
    Code write(const Operand& operand, Type type, const Code& value);

    Usage usage;
    bool in_kernel = false;

  private:
    std::vector<std::map<std::string, Symbol>> levels_{1};
};

Code literal(const std::string& text, Type type);
Code label(const std::string& name);

// Puts the arguments in place of $0, $1 and so on.
Code fill(const std::string& pattern, const std::vector<Code>& arguments);

}  // namespace emu::ptx
