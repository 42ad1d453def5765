#include "driver/settings.h"

#include <unistd.h>

#include <cstdio>
#include <cstring>

namespace emu {
namespace {

constexpr struct {
    const char* name;
    long Settings::*field;
} kNumbers[] = {
    {"MEMORY", &Settings::memory}, {"DEVICES", &Settings::devices}, {"DRIVER", &Settings::driver},
    {"CAPABILITY", &Settings::capability}, {"FAIL_ALLOCATION", &Settings::fail_allocation},
    {"FAIL_LAUNCH", &Settings::fail_launch}, {"TRACE", &Settings::trace}, {"REPORT", &Settings::report},
    {"SPLIT_SUMS", &Settings::split_sums}, {"FAIL_CREATION", &Settings::fail_creation},
    {"FAIL_PRODUCTS", &Settings::fail_products}, {"ONLY_PTX", &Settings::only_ptx}};

}  // namespace

Settings settings = Settings::from_environment();

bool Settings::set(const std::string& name, const std::string& value) {
    if (name == "ORDER" && (value == "forward" || value == "reverse")) {
        reverse = value == "reverse";
        return true;
    }
    if (value.empty() || value.size() > 18 || value.find_first_not_of("0123456789") != std::string::npos) return false;
    long number = std::stol(value);
    if (name == "DEVICES" && number > 1) return false;
    for (auto& known : kNumbers) {
        if (name != known.name) continue;
        this->*known.field = number;
        return true;
    }
    return false;
}

Settings Settings::from_environment() {
    const std::string prefix = "INKSIEVE_EMULATOR_";
    Settings result;
    for (char** variable = environ; *variable; variable++) {
        const char* equals = strchr(*variable, '=');
        if (!equals || strncmp(*variable, prefix.c_str(), prefix.size()) != 0) continue;
        const char* name = *variable + prefix.size();
        if (!result.set(std::string(name, equals), equals + 1)) {
            fprintf(stderr, "emulator: ignoring %s: no such setting or value\n", *variable);
        }
    }
    return result;
}

}  // namespace emu
