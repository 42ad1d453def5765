#include "nvrtc/compiler.h"

#include "common/gxx.h"
#include "nvrtc/rewrite.h"

namespace emu {
namespace {

namespace fs = std::filesystem;

fs::path inside_sources(const std::string& name) {
    fs::path path = fs::path(name).relative_path().lexically_normal();
    if (path.empty() || *path.begin() == "..") throw std::runtime_error("the emulator cannot use the name " + name);
    return path;
}

bool preprocess(BuildFolder& folder, const Sources& sources, const Options& options) {
    for (auto& [name, text] : sources.headers) write_file(folder / "sources" / inside_sources(name), text);
    std::string main = inside_sources(sources.name);
    write_file(folder / "sources" / main, sources.text);
    Words words = {"-E", "-march=native", "-nostdinc", "-I.", "-include", "../dialect/cuda_dialect.h",
                   "-D__CUDACC__", "-D__CUDACC_RTC__", "-D__CUDA_ARCH__=" + std::to_string(options.architecture * 10),
                   "-x", "c++", main[0] == '-' ? "./" + main : main, "-o", "../cuda.ii"};
    words.insert(words.end(), options.macros.begin(), options.macros.end());
    return folder.gxx(words);
}

}  // namespace

std::optional<std::string> compile(const Sources& sources, const Options& options, std::string& log) try {
    BuildFolder folder(log);
    if (!preprocess(folder, sources, options)) return {};
    std::string source = read_file(folder / "cuda.ii");
    std::string contraction = options.fused_multiply_add ? "-ffp-contract=fast" : "-ffp-contract=off";
    if (auto cached = find_cached(source + contraction)) return cached;
    write_file(folder / "host.ii", rewrite(source));
    auto shared_object =
        folder.build("host.ii", {contraction, "-fsanitize=bounds-strict,alignment", "-fno-sanitize-recover=all"});
    if (shared_object) keep_cached(source + contraction, *shared_object);
    return shared_object;
} catch (const std::exception& problem) {
    log += std::string("nvrtc: error: ") + problem.what() + "\n";
    return {};
}

}  // namespace emu
