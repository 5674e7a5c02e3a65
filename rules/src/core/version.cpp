#include "mayday/version.h"

#include <string_view>

#define MAYDAY_SPELT(major, minor, patch) #major "." #minor "." #patch
#define MAYDAY_RELEASE(major, minor, patch) MAYDAY_SPELT(major, minor, patch)

static_assert(std::string_view(MAYDAY_LIBRARY_VERSION) ==
                  MAYDAY_RELEASE(MAYDAY_VERSION_MAJOR, MAYDAY_VERSION_MINOR, MAYDAY_VERSION_PATCH),
              "mayday/version.h and project() in CMakeLists.txt must name the same release");
