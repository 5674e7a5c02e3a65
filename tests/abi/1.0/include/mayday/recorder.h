/* This copy of release 1.0.0 keeps the whole C API in one file. */
#include "mayday/mayday.h"
