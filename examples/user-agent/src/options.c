#include "options.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

enum { EXIT_USAGE = 2 };

static const char usage[] =
    "Usage: mayday-user-agent --dns ADDRESS --vici URI --folder PATH [OPTION...]\n"
    "  --dns ADDRESS    the IPv4 address of the only DNS server to ask\n"
    "  --vici URI       a charon of its own, with credentials loaded\n"
    "  --folder PATH    an absolute path for files that it shares with charon\n"
    "  --link NAME      the WLAN's interface, whose going down and up is reported\n"
    "  --bssid MAC      the WLAN's access point\n"
    "  --imei DIGITS    the device\n"
    "  --mcc DIGITS     the country that the device is in\n"
    "  --imsi DIGITS    the card, which also needs the next two\n"
    "  --mnc-length N   2 or 3\n"
    "  --epdg NAME      the ePDG for ordinary service\n"
    "  --record FILE    write the events for `mayday replay`\n"
    "  --ofono-bus ADDRESS\n"
    "                   the D-Bus of oFono, as unix:path=FILE; without it no modem is used.\n"
    "                   WITH A REAL MODEM THIS CALLS A REAL EMERGENCY CENTRE.\n"
    "Commands on standard input:\n"
    "  register | list PLMN EENL-IN-HEX | position LATITUDE LONGITUDE [METRES]\n"
    "  dial NUMBER | dial-withheld NUMBER | hang-up | quit\n";

static bool is_imsi(const char* text) {
  const size_t length = strlen(text);
  return length >= 6 && length <= 15 && is_digits(text);
}

/* Null if there is none. */
static const char* mistake_in(const options* given) {
  if (!given->dns || !is_ipv4_address(given->dns)) return "--dns needs an IPv4 address";
  if (!given->vici) return "--vici needs the URI of charon's socket";
  /* charon gives the path to a shell. */
  if (!given->folder || given->folder[0] != '/' || !is_plain(given->folder, "/._-")) {
    return "--folder needs an absolute path of letters, digits and / . _ -";
  }
  /* Other kinds of address reach other machines, or start programs. */
  const char* bus = given->ofono_bus;
  if (bus && (strncmp(bus, "unix:", 5) != 0 || strchr(bus, ';'))) {
    return "--ofono-bus needs one address that starts with unix:";
  }
  if (!given->imsi) return NULL;
  if (!is_imsi(given->imsi)) return "--imsi needs 6 to 15 digits";
  if (mnc_length_of(given) == 0) return "--imsi needs --mnc-length 2 or 3";
  if (!given->epdg) return "--imsi needs --epdg";
  return NULL;
}

static void refuse(const char* mistake) {
  if (mistake) complain("%s", mistake);
  fputs(usage, stderr);
  exit(EXIT_USAGE);
}

options read_options(int argc, char* argv[]) {
  options given = {0};
  const struct {
    const char* name;
    const char** value;
  } table[] = {{"dns", &given.dns},   {"vici", &given.vici},     {"folder", &given.folder},
               {"link", &given.link}, {"bssid", &given.bssid},   {"imei", &given.imei},
               {"mcc", &given.mcc},   {"imsi", &given.imsi},     {"mnc-length", &given.mnc_length},
               {"epdg", &given.epdg}, {"record", &given.record}, {"ofono-bus", &given.ofono_bus}};
  struct option known[COUNT_OF(table) + 2] = {[COUNT_OF(table)] = {"help", no_argument, NULL, 'h'}};
  for (size_t i = 0; i < COUNT_OF(table); ++i) {
    known[i] = (struct option){table[i].name, required_argument, NULL, (int)i};
  }
  for (int found = 0; (found = getopt_long(argc, argv, "h", known, NULL)) != -1;) {
    if (found == 'h') {
      fputs(usage, stdout);
      exit(EXIT_SUCCESS);
    }
    if (found == '?') refuse(NULL);
    *table[found].value = optarg;
  }
  const char* mistake = optind < argc ? "it takes options only" : mistake_in(&given);
  if (mistake) refuse(mistake);
  return given;
}

unsigned mnc_length_of(const options* given) {
  if (!given->imsi || !given->mnc_length) return 0;
  if (strcmp(given->mnc_length, "2") == 0) return 2;
  return strcmp(given->mnc_length, "3") == 0 ? 3 : 0;
}
