// Every event, action and member, once. JSON, the C API, the recorder's masking and the tests are
// derived from these rows, and vocabulary.hpp checks each against its C++ and C structs.
//
//   PART(type, JSON name, members...)
//   EVENT(type, JSON and C name, C kind, role, members...)
//   ACTION(type, JSON and C name, C kind, role, members...)
//
// A member is OPEN, or SECRET if it can say who called, from where, on which device, or whom. The
// members of a FLAT one stand directly in the JSON object and the C struct. A word without members
// is BARE_.

PART(Cell, cell, OPEN(rat), OPEN(plmn), OPEN(service), OPEN(cs_attached), OPEN(ps_attached),
     OPEN(ims_voice), OPEN(emergency_bearers), OPEN(emergency_fallback), OPEN(barred),
     OPEN(ecall_over_ims), OPEN(guti_valid), OPEN(area), OPEN(roaming),
     OPEN(modem_selects_domain), OPEN(duplex), OPEN(orbit), SECRET(cell_id))
PART(CellId, cell_id, OPEN(rat), OPEN(plmn))
PART(ListedNumber, listed_number, OPEN(number), OPEN(categories), OPEN(sub_services))
PART(NumberRule, number_rule, OPEN(number), OPEN(country), OPEN(plmn), OPEN(routing),
     OPEN(categories), OPEN(urn))
PART(EpdgSelection, epdg_selection, OPEN(plmn), OPEN(form))
PART(SipParts, sip_parts, OPEN(status), SECRET(contact), SECRET(p_asserted_identity),
     SECRET(content_type), SECRET(body), SECRET(p_associated_uri), SECRET(path),
     SECRET(unsupported), SECRET(retry_after), OPEN(expires), SECRET(geolocation_error))
PART(ReportedPlace, reported_place, SECRET(latitude), SECRET(longitude), SECRET(radius_m),
     SECRET(altitude_m), SECRET(altitude_error_m), SECRET(confidence), SECRET(method),
     SECRET(timestamp), SECRET(civic))

BARE_EVENT(Tick, tick, TICK, clock)
EVENT(Device, device, DEVICE, fact, SECRET(imei), SECRET(mac), SECRET(uuid))
EVENT(Sim, sim, SIM, fact, OPEN(state), SECRET(imsi), OPEN(mnc_length), OPEN(ef_ecc), OPEN(sim_ecc),
      OPEN(numbers), SECRET(public_identity), SECRET(private_identity), OPEN(home_domain),
      OPEN(slot), OPEN(equivalent_plmns), OPEN(ecall_only), SECRET(ecall_test_numbers))
EVENT(Cellular, cellular, CELLULAR, fact, FLAT(cell), OPEN(slot), OPEN(feature_support))
EVENT(Wlan, wlan, WLAN, fact, OPEN(connected), OPEN(access), OPEN(mcc), OPEN(plmn), OPEN(preferred),
      SECRET(ip), OPEN(mode), OPEN(emergency_support), SECRET(bssid))
EVENT(Epdg, epdg, EPDG, fact, OPEN(connected), OPEN(name), OPEN(address), OPEN(plmn),
      OPEN(emergency_support), OPEN(slot), OPEN(node))
EVENT(Ims, ims, IMS, fact, OPEN(registered), OPEN(access), SECRET(path), SECRET(public_identity),
      OPEN(slot))
EVENT(NumberLists, number_lists, NUMBER_LISTS, fact, OPEN(plmn), OPEN(enl), OPEN(eenl), OPEN(cen),
      OPEN(numbers), OPEN(extended_numbers), OPEN(validity), OPEN(wlan_numbers_allowed),
      OPEN(unprotected), OPEN(slot), OPEN(access))
EVENT(WlanNumbers, wlan_numbers, WLAN_NUMBERS, fact, OPEN(source), OPEN(mcc), OPEN(authenticated),
      OPEN(entries), OPEN(anqp), OPEN(records), OPEN(numbers))
EVENT(Location, location, LOCATION, fact, OPEN(available), FLAT(place), OPEN(age_ms))
EVENT(Country, country, COUNTRY, fact, OPEN(mcc))
EVENT(Radio, radio, RADIO, fact, OPEN(on))
EVENT(SimPolicy, policy, POLICY, fact, OPEN(slot), OPEN(policy))
EVENT(Dial, dial, DIAL, act, SECRET(number), SECRET(service), OPEN(media), OPEN(slot),
      OPEN(withhold))
EVENT(TextMessage, text_message, TEXT_MESSAGE, act, SECRET(number), OPEN(slot))
EVENT(HangUp, hang_up, HANG_UP, act, OPEN(request))
EVENT(CallEnded, call_ended, CALL_ENDED, act, OPEN(request))
BARE_EVENT(PowerOff, power_off, POWER_OFF, act)
EVENT(BearerLost, bearer_lost, BEARER_LOST, act, OPEN(opened_by))
EVENT(IncomingCall, incoming_call, INCOMING_CALL, act, OPEN(priority))
EVENT(CallMoved, call_moved, CALL_MOVED, act, OPEN(to))
EVENT(Done, done, DONE, result, OPEN(id), OPEN(pcscf), OPEN(records), SECRET(cell), OPEN(mode),
      OPEN(emergency_support), OPEN(unauthenticated))
EVENT(Failed, failed, FAILED, result, OPEN(id), OPEN(cause))
EVENT(Ringing, ringing, RINGING, result, OPEN(id))
EVENT(Proceeding, proceeding, PROCEEDING, result, OPEN(id))
EVENT(SipResponse, sip_response, SIP_RESPONSE, result, OPEN(id), SECRET(message), FLAT(parts))

ACTION(NormalCall, normal_call, NORMAL_CALL, request, OPEN(number), OPEN(post_dial),
       OPEN(emergency_number), OPEN(media), OPEN(withhold))
ACTION(Scan, scan, SCAN, request, OPEN(rats), OPEN(exclude), OPEN(prefer))
ACTION(Attach, attach, ATTACH, request, OPEN(rat), OPEN(plmn), OPEN(identity), OPEN(access))
BARE_ACTION(Fallback, fallback, FALLBACK, request)
ACTION(OpenBearer, open_bearer, OPEN_BEARER, request, OPEN(access), OPEN(rat), OPEN(handover))
ACTION(Resolve, resolve, RESOLVE, request, OPEN(name), OPEN(type))
ACTION(Authenticate, authenticate, AUTHENTICATE, request, OPEN(nai), OPEN(method), OPEN(imei))
ACTION(OpenTunnel, open_tunnel, OPEN_TUNNEL, request, OPEN(name), OPEN(address), OPEN(idi),
       OPEN(idr), OPEN(method), OPEN(imei), OPEN(request_address), OPEN(handover), OPEN(node))
ACTION(DiscoverPcscf, discover_pcscf, DISCOVER_PCSCF, request, OPEN(access), OPEN(over))
ACTION(Register, register, REGISTER, request, OPEN(access), OPEN(over), OPEN(pcscf), OPEN(network),
       OPEN(domain), OPEN(public_identity), OPEN(private_identity), OPEN(security),
       OPEN(contact_uri_parameters), OPEN(contact_parameters), OPEN(refresh), OPEN(expires),
       OPEN(p_access_network_info), OPEN(cellular_network_info))
ACTION(Invite, invite, INVITE, request, OPEN(access), OPEN(over), OPEN(pcscf), OPEN(network),
       OPEN(urn), OPEN(anonymous), OPEN(from), OPEN(p_preferred_identity), OPEN(contact_parameters),
       OPEN(geolocation), OPEN(media), OPEN(msd), OPEN(withhold), OPEN(p_access_network_info),
       OPEN(cellular_network_info), OPEN(pidf_lo))
ACTION(CsCall, cs_call, CS_CALL, request, OPEN(emergency), OPEN(number), OPEN(categories),
       OPEN(rat), OPEN(plmn), OPEN(msd), OPEN(withhold))
ACTION(ReleaseTunnel, release_tunnel, RELEASE_TUNNEL, request, OPEN(opened_by))
ACTION(ReleaseBearer, release_bearer, RELEASE_BEARER, request, OPEN(opened_by))
ACTION(Detach, detach, DETACH, request, OPEN(opened_by))
BARE_ACTION(SelectNormalEpdg, select_normal_epdg, SELECT_NORMAL_EPDG, request)
BARE_ACTION(OpenNormalBearer, open_normal_bearer, OPEN_NORMAL_BEARER, request)
BARE_ACTION(RegisterNormal, register_normal, REGISTER_NORMAL, request)
BARE_ACTION(RadioOn, radio_on, RADIO_ON, request)
ACTION(HoldCall, hold_call, HOLD_CALL, request, OPEN(request))
ACTION(NormalAttach, normal_attach, NORMAL_ATTACH, request, OPEN(rat), OPEN(plmn))
BARE_ACTION(Locate, locate, LOCATE, request)
ACTION(SendSms, send_sms, SEND_SMS, request, OPEN(number), OPEN(emergency), OPEN(domain), OPEN(over))
ACTION(Cancel, cancel, CANCEL, notice, OPEN(request))
ACTION(EndCall, end_call, END_CALL, notice, OPEN(request))
ACTION(Warning, warning, WARNING, notice, OPEN(message))
ACTION(Status, status, STATUS, notice, OPEN(state), OPEN(source), OPEN(urn), OPEN(domain),
       OPEN(ending), OPEN(msd), OPEN(text_lost))
BARE_ACTION(DropNormalBearer, drop_normal_bearer, DROP_NORMAL_BEARER, notice)
ACTION(UpdateCall, update_call, UPDATE_CALL, notice, OPEN(request), OPEN(geolocation),
       OPEN(pidf_lo))
ACTION(Callback, callback, CALLBACK, notice, OPEN(verdict), OPEN(request))
ACTION(MessageStatus, message_status, MESSAGE_STATUS, notice, OPEN(number), OPEN(state))
BARE_ACTION(NoRoute, no_route, NO_ROUTE, notice)
