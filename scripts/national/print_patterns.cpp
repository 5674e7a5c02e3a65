// Prints a line for each region in libphonenumber's short-number metadata: its code, the pattern of
// its emergency numbers, and their lengths.

#include <phonenumbers/phonemetadata.pb.h>

#include <iostream>

// The library exports these, but installs no header for them.
namespace i18n::phonenumbers {
const void* short_metadata_get();
int short_metadata_size();
}  // namespace i18n::phonenumbers

int main() {
  using namespace i18n::phonenumbers;
  PhoneMetadataCollection regions;
  if (!regions.ParseFromArray(short_metadata_get(), short_metadata_size())) {
    std::cerr << "libphonenumber's short-number metadata cannot be read\n";
    return 1;
  }
  for (const PhoneMetadata& region : regions.metadata()) {
    const PhoneNumberDesc& emergency = region.emergency();
    std::cout << region.id();
    if (emergency.has_national_number_pattern()) {
      std::cout << ' ' << emergency.national_number_pattern();
      // Lengths that equal the region's general ones are not repeated in the metadata.
      const auto& sized = emergency.possible_length().empty() ? region.general_desc() : emergency;
      for (const int length : sized.possible_length()) std::cout << ' ' << length;
    }
    std::cout << '\n';
  }
}
