// What cuModuleLoadData is given: an image from the stand-in NVRTC, or NVIDIA's own PTX or CUBIN.
#pragma once
#include "common/image.h"

namespace emu {

// Throws the driver's refusal if the image is damaged, or does not suit the posed driver and card.
Image runnable_image(const char* data);

}  // namespace emu
