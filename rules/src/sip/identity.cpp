#include "sip/identity.hpp"
#include "facts/home.hpp"
#include "mayday/identity/ims_identities.hpp"

namespace mayday::detail {
namespace {

Host home_domain_of(const Card& card) {
  return card.home_domain ? *card.home_domain : ims_home_domain(card.imsi->home());
}

Uri public_identity_of(const Subscription& subscription) {
  if (subscription.card.public_identity) return *subscription.card.public_identity;
  if (subscription.ims.public_identity) return *subscription.ims.public_identity;
  return ims_temporary_identity(*subscription.card.imsi);
}

}  // namespace

Credentials credentials_of(const Subscription& subscription) {
  const Card& card = subscription.card;
  return {home_domain_of(card), public_identity_of(subscription),
          card.private_identity ? *card.private_identity : ims_private_identity(*card.imsi)};
}

Credentials giba_credentials(const Imsi& imsi) {
  return {ims_home_domain(imsi.home()), ims_temporary_identity(imsi), ims_private_identity(imsi)};
}

Uri calling_identity(const Subscription& subscription, const SipSession& session) {
  const auto& imsi = subscription.card.imsi;
  if (session.tel_identity &&
      (session.security == Security::giba ||
       (imsi && session.default_identity == ims_temporary_identity(*imsi)))) {
    return *session.tel_identity;
  }
  return session.default_identity ? *session.default_identity : public_identity_of(subscription);
}

std::optional<Uri> anonymous_preferred_identity(const Device& device, const Card& card) {
  if (!device.imei || !(card.imsi || card.home_domain)) return std::nullopt;
  return imei_identity(*device.imei, home_domain_of(card));
}

std::optional<Uri> instance_id(const Device& device) {
  if (device.imei) return instance_urn(*device.imei);
  if (device.uuid) return instance_urn(*device.uuid);
  return std::nullopt;
}

Network network_of(std::optional<Plmn> attached, const Cell& cell, const Subscription& subscription,
                   const Policy& policy) {
  if (!subscription.card.imsi) return policy.network_without_card;
  if (cell.roaming) return *cell.roaming ? Network::visited : Network::home;
  return attached && is_at_home(subscription, *attached) ? Network::home : Network::visited;
}

}  // namespace mayday::detail
