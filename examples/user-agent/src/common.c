#include "common.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void* must(void* allocated) {
  if (!allocated) {
    complain("out of memory");
    exit(EXIT_FAILURE);
  }
  return allocated;
}

void tell(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vprintf(format, arguments);
  putchar('\n');
  fflush(stdout);
  va_end(arguments);
}

void complain(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fputs("mayday-user-agent: ", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
}

bool is_digits(const char* text) { return *text && !text[strspn(text, "0123456789")]; }

bool is_ipv4_address(const char* text) {
  struct in_addr address;
  return inet_pton(AF_INET, text, &address) == 1;
}

bool is_plain(const char* text, const char* others) {
  for (const char* at = text; *at; ++at) {
    if (!isalnum((unsigned char)*at) && !strchr(others, *at)) return false;
  }
  return *text != '\0';
}
