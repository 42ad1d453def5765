#include "driver/loader.h"

#include <elf.h>

#include <cstring>

#include "common/gxx.h"
#include "driver/ledger.h"
#include "driver/settings.h"
#include "ptx/translator.h"

namespace emu {
namespace {

constexpr int kToolkitVersion = 12060, kOldestDriver = 12000;

// A CUBIN runs on later minor versions of its architecture. Any CUDA 12 driver takes one from 12.6.
void check_cubin(int architecture) {
    require(settings.driver >= kOldestDriver, INVALID_IMAGE);
    require(architecture <= settings.capability && architecture / 10 == settings.capability / 10, NO_BINARY_FOR_GPU);
}

// 85 for PTX 8.5. It goes up with each release of CUDA, but for 12.6.
int newest_ptx_version() {
    int major = settings.driver / 1000, minor = settings.driver % 1000 / 10;
    return 10 * (major - 4) + minor - (major == 12 && minor >= 6);
}

Image stand_in(const char* text) {
    auto image = decode(text);
    require(image.has_value(), claims_to_be_ptx(text) ? INVALID_PTX : INVALID_IMAGE);
    require(!settings.only_ptx, INVALID_IMAGE, "ONLY_PTX is set, and this image is from the stand-in NVRTC");
    if (image->ptx) {
        require(settings.driver >= kToolkitVersion, UNSUPPORTED_PTX_VERSION);
        require(image->architecture <= settings.capability, INVALID_PTX);
    } else {
        check_cubin(image->architecture);
    }
    return *image;
}

// Machine code cannot be run. The code says whether a card would have taken it.
[[noreturn]] void refuse_cubin(const char* data) {
    constexpr int kBlackwellAbi = 8;  // from which on the architecture is in the second byte of the flags
    Elf64_Ehdr header;
    memcpy(&header, data, sizeof header);
    require(header.e_ident[EI_CLASS] == ELFCLASS64 && header.e_machine == EM_CUDA, INVALID_IMAGE);
    int architecture = header.e_flags >> (header.e_ident[EI_ABIVERSION] >= kBlackwellAbi ? 8 : 0) & 0xff;
    annotate(field("cubin", architecture));
    check_cubin(architecture);
    throw Refusal{NOT_SUPPORTED, ""};
}

// The driver API passes no length, so this looks no further than the comments with which PTX starts.
const char* first_directive(const char* text) {
    for (;; text++) {
        if (text[0] == '/' && text[1] == '/') text = strchrnul(text, '\n');
        if (!isspace(static_cast<unsigned char>(*text))) return text;
    }
}

std::string translate_and_build(const std::string& text) try {
    if (auto cached = find_cached(text)) return *cached;
    std::string source = ptx::translate(text), log;
    BuildFolder folder(log);
    write_file(folder / "module.cpp", source);
    auto shared_object = folder.build("module.cpp", {"-ffp-contract=off", "-w", "-fmax-errors=3"});
    if (!shared_object) throw Refusal{INVALID_PTX, "g++ refuses the translation: " + log};
    keep_cached(text, *shared_object);
    return *shared_object;
} catch (const ptx::Unsupported& problem) {
    throw Refusal{INVALID_PTX, problem.reason};
}

// PTX runs on any later architecture, but only with a driver that knows its version.
Image real_ptx(const char* text) {
    int major, minor, architecture;
    const char* version = first_directive(text);
    require(sscanf(version, ".version %d.%d", &major, &minor) == 2, INVALID_PTX, ".version is malformed");
    require(10 * major + minor <= newest_ptx_version(), UNSUPPORTED_PTX_VERSION);
    char suffix;
    require(sscanf(first_directive(strchrnul(version, '\n')), ".target sm_%d%c", &architecture, &suffix) == 2,
            INVALID_PTX, ".target does not follow .version");
    annotate(field("ptx", architecture));
    require(suffix == 'a' ? architecture == settings.capability : architecture <= settings.capability, INVALID_PTX);
    return {true, architecture, translate_and_build(text)};
}

}  // namespace

Image runnable_image(const char* data) {
    if (strncmp(data, ELFMAG, SELFMAG) == 0) refuse_cubin(data);
    bool is_ptx = !claims_to_be_stand_in(data) && strncmp(first_directive(data), ".version", 8) == 0;
    return is_ptx ? real_ptx(data) : stand_in(data);
}

}  // namespace emu
