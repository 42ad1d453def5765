#include "ptx/translator.h"

#include "driver/canary.h"
#include "ptx/families.h"

namespace emu::ptx {
namespace {

using std::to_string;

// What follows a state space: ".align 4 .b8 name[16]".
struct Declaration {
    Type type;
    std::string name;
    long alignment, count = 1;

    long bytes() const { return count * type.bits / 8; }
};

struct KernelHeading {
    std::string name;
    Code function;
    std::vector<long> parameter_bytes;
    long max_threads = kMaxThreadsPerBlock;
};

Code statements(Instruction& in, Scope& scope) {
    for (auto family : {translate_control, translate_memory, translate_comparison, translate_floating, translate_integer}) {
        Translation code = family(in, scope);
        if (!code) continue;
        if (in.has_modifiers_left()) break;
        return (in.guard ? "if (" + scope.read(*in.guard, kPredicate) + ") { " : "{ ") + *code + " }\n";
    }
    in.refuse();
}

class Translator {
  public:
    explicit Translator(const std::string& text) : tokens_(text) {}

    Code run() try {
        while (!tokens_.at_end()) directive();
        Code enrolment;
        for (const KernelHeading& kernel : kernels_) enrolment += enrol(kernel);
        return "#include \"dialect/ptx_runtime.h\"\n" + module_ +
               "__attribute__((constructor)) static void enrol() {\nemu_module.translated = true;\n" + enrolment + "}\n";
    } catch (const Unsupported& problem) {
        throw Unsupported{"PTX line " + to_string(tokens_.line()) + ": " + problem.reason};
    }

  private:
    Code fresh_name() { return "v" + to_string(names_++); }

    void directive() {
        std::string word = tokens_.next();
        if (word == ".version" || word == ".target" || word == ".file") tokens_.skip_line();
        else if (word == ".address_size") tokens_.expect("64");
        else if (word == ".entry" || word == ".func") function(word == ".entry");
        else if (word == ".global" || word == ".const") global_variable();
        else if (word == ".shared") shared_variable();
        else if (word == ".extern" && tokens_.accept(".shared")) dynamic_shared_variable();
        else if (word == ".extern") throw Unsupported{"an external function or variable is not emulated"};
        else if (word != ".visible" && word != ".weak") throw Unsupported{"the directive " + word + " is not emulated"};
    }

    Type type() {
        std::string word = tokens_.next();
        if (auto known = Type::parse(word.substr(1))) return *known;
        throw Unsupported{"the type " + word + " is not emulated"};
    }

    Declaration declaration() {
        long alignment = tokens_.accept(".align") ? tokens_.integer() : 1;
        Type element = type();
        Declaration result{element, tokens_.next(), std::max<long>(alignment, element.bits / 8)};
        while (tokens_.accept("[")) {
            result.count *= tokens_.peek() == "]" ? 0 : tokens_.integer();
            tokens_.expect("]");
        }
        return result;
    }

    // Makes the variable known, and returns its C++ declarator.
    Code array(const Declaration& variable) {
        Code name = fresh_name();
        scope_.declare(variable.name, {Symbol::kVariable, "u64(" + name + ")"});
        return fill("$0 $1[$2] __attribute__((aligned($3)))",
                    {variable.type.cpp(), name, to_string(variable.count), to_string(variable.alignment)});
    }

    void global_variable() {
        Declaration variable = declaration();
        module_ += "static " + array(variable) + " = {";
        if (tokens_.accept("=")) {
            bool list = tokens_.accept("{");
            do {
                std::string sign = tokens_.accept("-") ? "-" : "";
                module_ += literal(sign + tokens_.next(), variable.type) + ",";
            } while (tokens_.accept(","));
            if (list) tokens_.expect("}");
        }
        tokens_.expect(";");
        module_ += "};\n";
    }

    // Each ends a slot of the window to itself. Slot 0 is the dynamic shared memory.
    unsigned long slot_end(int variable) const { return kFirstSharedSlotEnd + (variable + 1) * kSharedSlotBytes; }

    unsigned long shared_address(int variable) const {
        return slot_end(variable) - round_up(shared_[variable].bytes(), shared_[variable].alignment);
    }

    void shared_variable() {
        int number = shared_.size();
        shared_.push_back(declaration());
        tokens_.expect(";");
        if (shared_.back().bytes() > 48 * 1024) throw Unsupported{shared_.back().name + " is larger than 48 KiB"};
        scope_.declare(shared_.back().name, {Symbol::kVariable, to_string(shared_address(number)) + "ul", kU64, number});
    }

    void dynamic_shared_variable() {
        scope_.declare(declaration().name, {Symbol::kVariable, "u64((char*)emu_module.dynamic_shared - window)"});
        tokens_.expect(";");
    }

    // A register that was never written holds the poison.
    Code registers() {
        Type held = type();
        if (held.kind == 's') held = held.as_unsigned();
        Code code, poison = literal(held.is_float() ? (held.bits == 32 ? "0fFFFFFFFF" : "0dFFFFFFFFFFFFFFFF") : "-1", held);
        do {
            std::string stem = tokens_.next();
            bool numbered = tokens_.accept("<");
            for (long i = 0, count = numbered ? tokens_.integer() : 1; i < count; i++) {
                Code name = fresh_name();
                scope_.declare(numbered ? stem + to_string(i) : stem, {Symbol::kRegister, name, held});
                code += held.cpp() + " " + name + " = " + poison + ";\n";
            }
            if (numbered) tokens_.expect(">");
        } while (tokens_.accept(","));
        tokens_.expect(";");
        return code;
    }

    Code local_variable() {
        Declaration variable = declaration();
        tokens_.expect(";");
        Code code = array(variable);
        return fill("$0; __builtin_memset((void*)$1, $2, $3);\n", {code, scope_.get(variable.name, Symbol::kVariable).code,
                                                                   to_string(kPoison), to_string(variable.bytes())});
    }

    Code label_or_branch_targets() {
        std::string name = tokens_.next();
        tokens_.expect(":");
        if (!tokens_.accept(".branchtargets")) return label(name) + ":;\n";
        Symbol table{Symbol::kBranchTargets, ""};
        do table.labels.push_back(tokens_.next());
        while (tokens_.accept(","));
        tokens_.expect(";");
        scope_.declare(name, table);
        return "";
    }

    // Declarations go first, whatever block they are in, since a goto may not pass one.
    Code body() {
        Code declarations = "char* const window = emu_module.shared_window; bool carry = false;\n", code;
        tokens_.expect("{");
        for (int depth = 1; depth > 0;) {
            if (tokens_.accept("{")) depth++, scope_.open();
            else if (tokens_.accept("}")) depth--, scope_.close();
            else if (tokens_.accept(".reg")) declarations += registers();
            else if (tokens_.accept(".local") || tokens_.accept(".param")) declarations += local_variable();
            else if (tokens_.accept(".shared")) shared_variable();
            else if (tokens_.accept(".pragma") || tokens_.accept(".loc")) tokens_.skip_line();
            else if (tokens_.peek(1) == ":") code += label_or_branch_targets();
            else {
                Instruction instruction(tokens_);
                code += statements(instruction, scope_);
            }
        }
        return " {\n" + declarations + code + "}\n";
    }

    void parameter_list(std::vector<Declaration>& parameters) {
        if (!tokens_.accept("(")) return;
        while (!tokens_.accept(")")) {
            tokens_.accept(",");
            tokens_.expect(".param");
            parameters.push_back(declaration());
        }
    }

    Code kernel_signature(const std::string& name, const Code& function, const std::vector<Declaration>& parameters) {
        KernelHeading kernel{name, function, {}};
        for (const Declaration& parameter : parameters) {
            int position = kernel.parameter_bytes.size();
            if (parameter.bytes() > 8 || position == kMaxParameters) {
                throw Unsupported{name + ": a kernel takes only scalars and pointers, and at most 64"};
            }
            scope_.declare(parameter.name, {Symbol::kVariable, "u64(arguments + " + to_string(position) + ")", kU64, -1, position});
            kernel.parameter_bytes.push_back(parameter.bytes());
        }
        while (tokens_.peek() != "{") {
            if (tokens_.accept(".maxntid")) {
                kernel.max_threads = tokens_.integer();
                while (tokens_.accept(",")) kernel.max_threads *= tokens_.integer();
            } else if (tokens_.accept(".minnctapersm") || tokens_.accept(".maxnreg")) {
                tokens_.integer();
            } else {
                throw Unsupported{"the directive " + tokens_.next() + " is not emulated"};
            }
        }
        kernels_.push_back(kernel);
        return "static __forceinline__ void " + function + "(const u64* arguments)";
    }

    Code function_signature(const Code& function, const std::vector<Declaration>& parameters) {
        Code list;
        for (const Declaration& parameter : parameters) {
            Code address = fresh_name();
            scope_.declare(parameter.name, {Symbol::kVariable, address});
            list += (list.empty() ? "u64 " : ", u64 ") + address;
        }
        tokens_.accept(".noreturn");
        return "static void " + function + "(" + list + ")";
    }

    void function(bool kernel) {
        std::vector<Declaration> parameters;
        parameter_list(parameters);  // the result
        std::string name = tokens_.next();
        parameter_list(parameters);
        if (!scope_.find(name)) scope_.declare(name, {Symbol::kFunction, fresh_name()});
        Code function = scope_.get(name, Symbol::kFunction).code;
        scope_.open();  // the body's last brace closes it
        scope_.in_kernel = kernel;
        scope_.usage = {};
        module_ += kernel ? kernel_signature(name, function, parameters) : function_signature(function, parameters);
        if (tokens_.accept(";")) {
            scope_.close();
            module_ += ";\n";
        } else {
            module_ += body();
            usage_[function] = scope_.usage;
        }
    }

    void collect_shared(const Code& function, std::set<Code>& seen, std::set<int>& variables) {
        if (!seen.insert(function).second) return;
        variables.insert(usage_[function].shared.begin(), usage_[function].shared.end());
        for (const Code& callee : usage_[function].callees) collect_shared(callee, seen, variables);
    }

    // Defines the kernel and its shared variables as the driver knows them, and returns the code that lists them.
    Code enrol(const KernelHeading& kernel) {
        std::set<Code> seen;
        std::set<int> variables;
        collect_shared(kernel.function, seen, variables);
        Code enrolment, claims, parameters;
        for (int variable : variables) {
            Code name = fresh_name();
            module_ += fill("static emu::SharedVariable $0{\"$1\", \"$2\", nullptr, $3, nullptr, ~0ul, false, nullptr};\n",
                            {name, shared_[variable].name, kernel.name, to_string(shared_[variable].bytes())});
            enrolment += fill("$0.begin = (char*)$1; $0.guard_page = (char*)$2; ptx::enrol($0, emu_module.shared_variables);\n",
                              {name, to_string(shared_address(variable)), to_string(slot_end(variable))});
            claims += "ptx::claim(" + name + "); ";
        }
        for (size_t i = 0; i < kernel.parameter_bytes.size(); i++) {
            bool pointer = usage_[kernel.function].pointer_parameters.count(i);
            parameters += "{" + to_string(kernel.parameter_bytes[i]) + (pointer ? ", true}," : ", false},");
        }
        module_ += fill("static void $0_run(const u64* arguments) { $1ptx::run_threads<$0>(arguments); }\n"
                        "static emu::Kernel $0_kernel{\"$2\", $0_run, $3, $4, {$5}, nullptr};\n",
                        {kernel.function, claims, kernel.name, to_string(kernel.max_threads),
                         to_string(kernel.parameter_bytes.size()), parameters});
        return enrolment + "ptx::enrol(" + kernel.function + "_kernel, emu_module.kernels);\n";
    }

    Tokens tokens_;
    Scope scope_;
    Code module_;
    int names_ = 0;
    std::vector<Declaration> shared_;
    std::vector<KernelHeading> kernels_;
    std::map<Code, Usage> usage_;
};

}  // namespace

std::string translate(const std::string& text) { return Translator(text).run(); }

}  // namespace emu::ptx
