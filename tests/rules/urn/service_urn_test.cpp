#include "mayday/urn/service_urn.hpp"

#include <string>

#include "support/catch.hpp"

using namespace mayday;

namespace {

std::string urn_text(std::string_view text) {
  const auto urn = ServiceUrn::parse(text);
  return urn ? std::string(*urn) : "refused";
}

std::string service_of_octet(unsigned octet, SeveralCategories several) {
  return std::string(
      ServiceUrn::from_categories(Categories::from_octet(octet), several).sub_services());
}

}  // namespace

TEST_CASE("a service URN is read in any case, with or without its scheme") {
  CHECK(urn_text("URN:Service:SOS.Animal-Control") == "urn:service:sos.animal-control");
  CHECK(urn_text(" sos\n") == "urn:service:sos");
  CHECK(urn_text("sos.country-specific.xy.567") == "urn:service:sos.country-specific.xy.567");
}

TEST_CASE("anything but a well-formed sos URN is refused") {
  const std::string text =
      GENERATE("", "urn:service:", "urn:service:sosa", "urn:service:counseling", "test.sos",
               "urn:services:sos", "sos.", "sos..fire", "sos.fire.", "sos.-fire", "sos.fire-",
               "sos.fi re", "sos.fire>\r\nVia: x", "sos.f\u00FC", "sos.Country-Specific");
  CAPTURE(text);
  CHECK(urn_text(text) == "refused");
}

TEST_CASE("a URN that is too long loses whole labels from the right") {
  const std::string fits(ServiceUrn::capacity - std::string_view("urn:service:sos.").size(), 'a');
  CHECK(urn_text("sos." + fits) == "urn:service:sos." + fits);
  CHECK(urn_text("sos." + fits + ".b") == "urn:service:sos." + fits);
  CHECK(urn_text("sos." + fits + "a") == "urn:service:sos");
  CHECK(urn_text("sos.fire." + fits) == "urn:service:sos.fire");
  CHECK(urn_text("sos.country-specific." + fits) == "urn:service:sos");
  CHECK(urn_text("sos.fire." + fits + "!") == "refused");
}

TEST_CASE("each category has one URN, which gives the category back") {
  const auto [octet, sub_services] = GENERATE(table<unsigned, std::string>({
      {0x00, ""},
      {0x01, "police"},
      {0x02, "ambulance"},
      {0x04, "fire"},
      {0x08, "marine"},
      {0x10, "mountain"},
      {0x20, "ecall.manual"},
      {0x40, "ecall.automatic"},
  }));
  CHECK(service_of_octet(octet, SeveralCategories::generic) == sub_services);
  CHECK(ServiceUrn::from_sub_services(sub_services)->categories() == Categories::from_octet(octet));
}

TEST_CASE("several categories give plain sos, or the lowest if that is asked for") {
  CHECK(service_of_octet(0x06, SeveralCategories::generic).empty());
  CHECK(service_of_octet(0x06, SeveralCategories::lowest) == "ambulance");
  CHECK(service_of_octet(0x1F, SeveralCategories::lowest).empty());
  CHECK(service_of_octet(0x41, SeveralCategories::generic) == "ecall.automatic");
}

TEST_CASE("a sub-service has the category of a more general URN, or none on CS") {
  CHECK(ServiceUrn::parse("sos.police.municipal")->categories() == Categories(Category::police));
  const std::string text = GENERATE("sos.gas", "sos.fireworks", "sos.ecall", "sos.gas.fire",
                                    "sos.country-specific.xy.567");
  CHECK_FALSE(ServiceUrn::parse(text)->categories());
}
