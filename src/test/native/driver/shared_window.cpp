#include "driver/shared_window.h"

#include <sys/mman.h>

#include "driver/canary.h"
#include "driver/device.h"
#include "driver/result.h"

namespace emu {
namespace {

// An instruction adds a signed 32-bit offset to its address.
constexpr size_t kMargin = 1ul << 31, kSpan = (1ul << 32) + 2 * kMargin;

void open_pages_before(char* end, size_t bytes) {
    size_t span = round_up(bytes + kCanaryBytes, kPageBytes);
    mprotect(end - span, span, PROT_READ | PROT_WRITE);
}

}  // namespace

SharedWindow::SharedWindow(ModuleState& module)
    : pages_(static_cast<char*>(mmap(nullptr, kSpan, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0))) {
    require(pages_ != MAP_FAILED, OUT_OF_MEMORY, "cannot reserve address space; is ulimit -v set?");
    char* window = module.shared_window = pages_ + kMargin;
    open_pages_before(window + kFirstSharedSlotEnd, kMaxSharedBytes);
    for (SharedVariable* variable = module.shared_variables; variable; variable = variable->next) {
        variable->begin = window + uintptr_t(variable->begin);
        variable->guard_page = window + uintptr_t(variable->guard_page);
        open_pages_before(variable->guard_page, variable->guard_page - variable->begin);
    }
}

SharedWindow::~SharedWindow() { munmap(pages_, kSpan); }

}  // namespace emu
