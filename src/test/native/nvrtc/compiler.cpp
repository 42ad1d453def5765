#include "nvrtc/compiler.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "common/image.h"
#include "nvrtc/rewrite.h"

// The dialect is part of the library, so that the library works wherever it is copied.
#define EMBED(name)                                                                                    \
    asm(".pushsection .rodata\n" #name ": .incbin \"dialect/" #name ".h\"\n.byte 0\n.popsection");     \
    extern "C" __attribute__((visibility("hidden"))) const char name[];
EMBED(cuda_dialect)
EMBED(cuda_math)
EMBED(handover)
EMBED(kernel_abi)
EMBED(kernel_glue)

namespace emu {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

std::string read(const fs::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
}

void write(const fs::path& file, const std::string& bytes) {
    fs::create_directories(file.parent_path());
    if (!(std::ofstream(file, std::ios::binary) << bytes << std::flush)) {
        throw std::runtime_error("cannot write " + file.string());
    }
}

// A temporary folder in which g++ runs.
class BuildFolder {
  public:
    explicit BuildFolder(std::string& log) : log_(log) {
        std::string pattern = fs::temp_directory_path() / "inksieve-nvrtc-XXXXXX";
        if (!mkdtemp(pattern.data())) throw std::runtime_error("cannot create " + pattern);
        folder_ = pattern;
    }

    ~BuildFolder() {
        std::error_code ignored;
        fs::remove_all(folder_, ignored);
    }

    fs::path operator/(const fs::path& name) const { return folder_ / name; }

    bool gxx(Words words) {
        words.insert(words.begin(), {"g++", "-std=c++17", "-fdiagnostics-plain-output"});
        std::vector<char*> arguments;
        for (std::string& word : words) arguments.push_back(word.data());
        arguments.push_back(nullptr);
        fs::path messages = folder_ / "messages", sources = folder_ / "sources";
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_addchdir_np(&actions, sources.c_str());
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, messages.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
        pid_t child;
        int failure = posix_spawnp(&child, "g++", &actions, nullptr, arguments.data(), environ), status = -1;
        posix_spawn_file_actions_destroy(&actions);
        if (failure) throw std::runtime_error("the emulator needs g++ on the PATH");
        while (waitpid(child, &status, 0) < 0 && errno == EINTR) {}
        log_ += read(messages);
        return status == 0;
    }

  private:
    fs::path folder_;
    std::string& log_;
};

fs::path inside_sources(const std::string& name) {
    fs::path path = fs::path(name).relative_path().lexically_normal();
    if (path.empty() || *path.begin() == "..") throw std::runtime_error("the emulator cannot use the name " + name);
    return path;
}

bool preprocess(BuildFolder& folder, const Sources& sources, const Options& options) {
    write(folder / "dialect/cuda_dialect.h", cuda_dialect);
    write(folder / "dialect/cuda_math.h", cuda_math);
    write(folder / "dialect/handover.h", handover);
    write(folder / "dialect/kernel_abi.h", kernel_abi);
    write(folder / "dialect/kernel_glue.h", kernel_glue);
    for (auto& [name, text] : sources.headers) write(folder / "sources" / inside_sources(name), text);
    std::string main = inside_sources(sources.name);
    write(folder / "sources" / main, sources.text);
    Words words = {"-E", "-march=native", "-nostdinc", "-I.", "-include", "../dialect/cuda_dialect.h",
                   "-D__CUDACC__", "-D__CUDACC_RTC__", "-D__CUDA_ARCH__=" + std::to_string(options.architecture * 10),
                   "-x", "c++", main[0] == '-' ? "./" + main : main, "-o", "../cuda.ii"};
    words.insert(words.end(), options.macros.begin(), options.macros.end());
    return folder.gxx(words);
}

// Two steps, because linking with -fsanitize would bring in the sanitiser's own library.
bool build(BuildFolder& folder, const Options& options) {
    return folder.gxx({"-c", "-O2", "-march=native", "-fPIC", "-fvisibility=hidden", "-fno-gnu-unique", "-fno-plt",
                     "-fno-exceptions", "-fno-rtti", "-fno-builtin", "-fno-math-errno", "-fno-strict-aliasing",
                     "-fwrapv", "-fstack-clash-protection", "-fcf-protection=none", "-Werror=return-type",
                     options.fused_multiply_add ? "-ffp-contract=fast" : "-ffp-contract=off",
                     "-fsanitize=bounds-strict,alignment", "-fno-sanitize-recover=all",
                     "../host.ii", "-o", "../module.o"}) &&
           folder.gxx({"-shared", "-s", "-Wl,-z,defs,-z,now,--as-needed", "../module.o", "-o", "../module.so"});
}

fs::path cache_file(const std::string& source, const Options& options) {
    Dl_info library;
    dladdr(cuda_dialect, &library);
    uint64_t key = fingerprint(source + kBuild + (options.fused_multiply_add ? "fused" : "unfused"));
    return fs::path(library.dli_fname).parent_path() / "cache" / std::to_string(key);
}

// Renamed into place, as two test JVMs may compile the same source. A folder we cannot write only costs time.
void remember(const fs::path& file, const std::string& shared_object) try {
    fs::path draft = file.string() + "." + std::to_string(gettid());
    write(draft, encode({false, 0, shared_object}));
    fs::rename(draft, file);
} catch (const std::exception&) {
}

}  // namespace

std::optional<std::string> compile(const Sources& sources, const Options& options, std::string& log) try {
    BuildFolder folder(log);
    if (!preprocess(folder, sources, options)) return {};
    std::string source = read(folder / "cuda.ii");
    fs::path cached = cache_file(source, options);
    if (auto image = decode(read(cached).c_str())) return image->shared_object;
    write(folder / "host.ii", rewrite(source));
    if (!build(folder, options)) return {};
    std::string shared_object = read(folder / "module.so");
    remember(cached, shared_object);
    return shared_object;
} catch (const std::exception& problem) {
    log += std::string("nvrtc: error: ") + problem.what() + "\n";
    return {};
}

}  // namespace emu
