#include "mayday/access/feature_support.hpp"

namespace mayday {

std::optional<FeatureSupport> decode_feature_support(Bytes element, Problems& problems) {
  constexpr std::uint8_t eps_identifier = 0x64;     // TS 24.301 8.2.1.1
  constexpr std::uint8_t fivegs_identifier = 0x21;  // TS 24.501 8.2.7.1
  constexpr std::size_t header_size = 2;
  if (element.size() <= header_size || element[1] == 0 ||
      (element[0] != eps_identifier && element[0] != fivegs_identifier)) {
    problems.push_back(Problem::of(
        "feature support: the element must be 0x64 (EPS) or 0x21 (5GS), its length and a value"));
    return std::nullopt;
  }
  if (const std::size_t length = element[1]; length != element.size() - header_size) {
    problems.push_back(Problem::of("feature support octet 2: the length is ", length, ", but ",
                                   element.size() - header_size, " octets follow"));
  }
  const unsigned octet = element[header_size];
  const bool ims_voice = (octet & 0x01U) != 0;
  if (element[0] == eps_identifier) {
    return FeatureSupport{CoreNetwork::eps, ims_voice,
                          (octet & 0x02U) != 0 ? OfferedOn::lte : OfferedOn::none};
  }
  return FeatureSupport{CoreNetwork::fivegs, ims_voice, static_cast<OfferedOn>(octet >> 2U & 3U),
                        static_cast<OfferedOn>(octet >> 4U & 3U)};
}

}  // namespace mayday
