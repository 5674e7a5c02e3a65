/* Events that end in padding, initialised by position. Closing the padding must not ask for one
 * more initialiser. A struct leaves this file when it gains a member: -Wextra then warns anyway. */

#include <mayday/mayday.h>

mayday_event_failed failed = {MAYDAY_HEAD_FAILED, 1, 5};
mayday_event_ims ims = {MAYDAY_HEAD_IMS,  true, MAYDAY_ACCESS_WLAN, {NULL, 0}, "tel:+447700900123",
                        MAYDAY_SLOT_FIRST};
