/* The release of these headers, for C and C++. mayday_version() gives that of the library. */
#ifndef MAYDAY_VERSION_H
#define MAYDAY_VERSION_H

#define MAYDAY_VERSION_MAJOR 1
#define MAYDAY_VERSION_MINOR 1
#define MAYDAY_VERSION_PATCH 0

#endif
