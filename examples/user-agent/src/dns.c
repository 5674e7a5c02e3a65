#include "dns.h"

#include <ares.h>
#include <arpa/inet.h>
#include <arpa/nameser.h>
#include <sofia-sip/su_alloc.h>

#include "common.h"

enum { MAX_RECORDS = 16, RETRY_MS = 1000, TRIES = 3, PENDING = -1 };

/* Each query has a channel of its own, since c-ares can only cancel all of a channel's. */
struct dns_query {
  su_home_t home[1];
  su_root_t* root;
  ares_channel channel;
  su_timer_t* timer;
  int watches[ARES_GETSOCK_MAXNUM];
  size_t watch_count;
  mayday_record_type type;
  int status; /* PENDING, or that of c-ares. */
  const char* records[MAX_RECORDS];
  size_t record_count;
  dns_listener* listener;
  void* owner;
};

static void add_record(dns_query* query, const char* text) {
  if (query->record_count == MAX_RECORDS) return;
  query->records[query->record_count++] = must(su_strdup(query->home, text));
}

static int read_addresses(dns_query* query, const unsigned char* reply, int size) {
  struct ares_addrttl found[MAX_RECORDS];
  int count = MAX_RECORDS;
  const int status = ares_parse_a_reply(reply, size, NULL, found, &count);
  for (int i = 0; status == ARES_SUCCESS && i < count; ++i) {
    char text[INET_ADDRSTRLEN];
    add_record(query, inet_ntop(AF_INET, &found[i].ipaddr, text, sizeof text));
  }
  return status;
}

static int read_replacements(dns_query* query, const unsigned char* reply, int size) {
  struct ares_naptr_reply* found = NULL;
  const int status = ares_parse_naptr_reply(reply, size, &found);
  for (const struct ares_naptr_reply* record = found; record; record = record->next) {
    add_record(query, record->replacement);
  }
  ares_free_data(found);
  return status;
}

static void on_reply(void* owner, int status, int timeouts UNUSED, unsigned char* reply, int size) {
  dns_query* query = owner;
  if (status != ARES_SUCCESS) {
    query->status = status;
  } else if (query->type == MAYDAY_RECORD_NAPTR) {
    query->status = read_replacements(query, reply, size);
  } else {
    query->status = read_addresses(query, reply, size);
  }
}

static void stop_watching(dns_query* query) {
  while (query->watch_count > 0) {
    su_root_deregister(query->root, query->watches[--query->watch_count]);
  }
}

static void watch(dns_query* query);

static void advance(dns_query* query, ares_socket_t readable, ares_socket_t writable) {
  stop_watching(query);
  ares_process_fd(query->channel, readable, writable);
  if (query->status == PENDING) {
    watch(query);
    return;
  }
  const bool answered = query->status == ARES_SUCCESS || query->status == ARES_ENODATA ||
                        query->status == ARES_ENOTFOUND;
  const mayday_strings records = {query->records, query->record_count};
  query->listener(query->owner, answered ? &records : NULL);
  dns_cancel(query);
}

static int on_socket(su_root_magic_t* magic UNUSED, su_wait_t* wait, void* owner) {
  advance(owner, wait->fd, wait->revents & SU_WAIT_OUT ? wait->fd : ARES_SOCKET_BAD);
  return 0;
}

static void on_timer(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  advance(owner, ARES_SOCKET_BAD, ARES_SOCKET_BAD);
}

static void watch(dns_query* query) {
  ares_socket_t sockets[ARES_GETSOCK_MAXNUM];
  const int wanted = ares_getsock(query->channel, sockets, ARES_GETSOCK_MAXNUM);
  for (int i = 0; ARES_GETSOCK_READABLE(wanted, i); ++i) {
    const int events = SU_WAIT_IN | (ARES_GETSOCK_WRITABLE(wanted, i) ? SU_WAIT_OUT : 0);
    query->watches[query->watch_count++] =
        loop_watch(query->root, sockets[i], events, on_socket, query);
  }
  /* It stays 0 if the query has already failed. */
  struct timeval left = {0, 0};
  ares_timeout(query->channel, NULL, &left);
  su_timer_set_interval(query->timer, on_timer, query, left.tv_sec * 1000 + left.tv_usec / 1000);
}

static bool open_channel(ares_channel* channel, const char* server) {
  struct in_addr address;
  struct ares_options options = {
      .timeout = RETRY_MS, .tries = TRIES, .servers = &address, .nservers = 1};
  return inet_pton(AF_INET, server, &address) == 1 &&
         ares_init_options(channel, &options,
                           ARES_OPT_TIMEOUTMS | ARES_OPT_TRIES | ARES_OPT_SERVERS) == ARES_SUCCESS;
}

dns_query* dns_start(su_root_t* root, const char* server, const char* name, mayday_record_type type,
                     dns_listener* listener, void* owner) {
  ares_channel channel = NULL;
  if (!open_channel(&channel, server)) return NULL;
  dns_query* query = must(su_home_new(sizeof *query));
  query->root = root;
  query->channel = channel;
  query->timer = loop_timer(root);
  query->type = type;
  query->status = PENDING;
  query->listener = listener;
  query->owner = owner;
  ares_query(channel, name, ns_c_in, type == MAYDAY_RECORD_NAPTR ? ns_t_naptr : ns_t_a, on_reply,
             query);
  watch(query);
  return query;
}

void dns_cancel(dns_query* query) {
  stop_watching(query);
  su_timer_destroy(query->timer);
  ares_destroy(query->channel);
  su_home_unref(query->home);
}
