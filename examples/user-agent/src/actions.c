#include "actions.h"

#include "cellular.h"
#include "common.h"
#include "emergency.h"
#include "ordinary.h"

static void give_up(agent* host, mayday_request_id id) {
  bearer* each = NULL;
  LIST_FOREACH(each, &host->bearers, link) { bearer_give_up(each, id); }
  emergency_give_up(host, id);
  ordinary_give_up(host, id);
  cellular_give_up(host->modems, id);
}

/* Only a location is ever new: the agent has neither a GRUU nor a protected port. */
static void update_call(agent* host, const mayday_action_update_call* what) {
  bearer* each = NULL;
  LIST_FOREACH(each, &host->bearers, link) {
    if (each->sip && what->pidf_lo) sip_update(each->sip, what->request, what->pidf_lo);
  }
}

/* WLAN is preferred for the first card's ordinary calls, but not for an emergency number. */
static outcome normal_call(agent* host, const mayday_action* action) {
  const mayday_action_normal_call* what = &action->as.normal_call;
  const bool is_for_modem =
      action->slot != MAYDAY_SLOT_FIRST || !ordinary_is_up(host) ||
      (what->emergency_number && cellular_has_service(host->modems, action->slot));
  return is_for_modem ? cellular_normal_call(host->modems, action)
                      : ordinary_call(host, action->id, what);
}

outcome carry_out(agent* host, const mayday_action* action) {
  const mayday_request_id id = action->id;
  switch (action->kind) {
    case MAYDAY_ACTION_RESOLVE:
      return emergency_resolve(host, id, &action->as.resolve);
    case MAYDAY_ACTION_OPEN_TUNNEL:
      return emergency_open(host, id, &action->as.open_tunnel);
    case MAYDAY_ACTION_REGISTER:
      return emergency_register(host, id, &action->as.register_);
    case MAYDAY_ACTION_INVITE:
      return emergency_invite(host, id, &action->as.invite);
    case MAYDAY_ACTION_RELEASE_TUNNEL:
      return emergency_release(host, id, &action->as.release_tunnel);
    case MAYDAY_ACTION_SELECT_NORMAL_EPDG:
      return ordinary_take_step(host, id, ORDINARY_SELECT);
    case MAYDAY_ACTION_OPEN_NORMAL_BEARER:
      return ordinary_take_step(host, id, ORDINARY_OPEN);
    case MAYDAY_ACTION_REGISTER_NORMAL:
      return ordinary_take_step(host, id, ORDINARY_REGISTER);
    case MAYDAY_ACTION_NORMAL_CALL:
      return normal_call(host, action);
    case MAYDAY_ACTION_RADIO_ON:
      return cellular_radio_on(host->modems, id);
    case MAYDAY_ACTION_SCAN:
      return cellular_scan(host->modems, action->slot);
    case MAYDAY_ACTION_CS_CALL:
      return cellular_cs_call(host->modems, action);
    case MAYDAY_ACTION_DROP_NORMAL_BEARER:
      ordinary_drop(host);
      return DONE;
    case MAYDAY_ACTION_UPDATE_CALL:
      update_call(host, &action->as.update_call);
      return DONE;
    case MAYDAY_ACTION_STATUS:
      cellular_note_status(host->modems, &action->as.status);
      return DONE;
    case MAYDAY_ACTION_CANCEL:
      give_up(host, action->as.cancel.request);
      return DONE;
    case MAYDAY_ACTION_END_CALL:
      give_up(host, action->as.end_call.request);
      return DONE;
    default:
      /* Whatever needs a packet bearer or a trusted WLAN. A notice has no id, so it gets no answer.
       */
      return FAILED;
  }
}

static const char* detail_of(const mayday_action* action) {
  switch (action->kind) {
    case MAYDAY_ACTION_RESOLVE:
      return action->as.resolve.name;
    case MAYDAY_ACTION_OPEN_TUNNEL:
      return action->as.open_tunnel.address;
    case MAYDAY_ACTION_REGISTER:
      return action->as.register_.pcscf;
    case MAYDAY_ACTION_INVITE:
      return action->as.invite.urn;
    case MAYDAY_ACTION_STATUS:
      return mayday_call_state_name(action->as.status.state);
    case MAYDAY_ACTION_WARNING:
      return action->as.warning.message;
    default:
      return "";
  }
}

void print_action(const mayday_action* action) {
  const char* detail = detail_of(action);
  tell("%s%s%s [%s]", action->name, *detail ? " " : "", detail, action->rule);
}
