#include "mayday/domain/tables.hpp"

#include <string>

#include "support/catch.hpp"

using namespace mayday;

namespace {

/// The flags as the tables print them: CS attached, PS attached, VoIMS, EMS, and ESFB or ECL.
Cell cell_with(std::string_view flags, Rat rat = Rat::lte) {
  Cell cell{
      rat, {}, Service::normal, flags[0] == 'Y', flags[1] == 'Y', flags[2] == 'Y', flags[3] == 'Y'};
  cell.emergency_fallback = cell.ecall_over_ims = flags[4] == 'Y';
  return cell;
}

std::string row_and_attempts(const std::optional<DomainSelection>& selection) {
  if (!selection) return "no row";
  std::string text(1, explain(selection->row).clause.back());
  for (const DomainAttempt attempt : selection->attempts) {
    text += name_list(" CS", " PS", " fallback", " other-RAT")[static_cast<std::size_t>(attempt)];
  }
  return text;
}

constexpr DomainChoices ps_first{Domain::ps, Domain::ps};
constexpr DomainChoices cs_first{Domain::cs, Domain::cs};

struct TableRow {
  std::string_view flags;
  std::string_view choosing_ps;
  std::string_view choosing_cs;
  std::string_view without_voice{};
};

}  // namespace

TEST_CASE("table H.1 gives both attempts of every row, with and without voice") {
  const TableRow rows[] = {{"NYYYN", "A PS CS", "A PS CS", "A PS"},
                           {"NYNYN", "B PS CS", "B CS PS", "B PS"},
                           {"NYYNN", "C other-RAT CS", "C CS other-RAT", "C other-RAT"},
                           {"NYNNY", "C fallback CS", "C fallback CS", "C fallback"},
                           {"YNYYN", "D CS PS", "D CS PS", "D PS"},
                           {"YNNNN", "D CS other-RAT", "D CS other-RAT", "D other-RAT"},
                           {"YYYYN", "E PS CS", "E CS PS", "E PS"},
                           {"YYYNN", "F other-RAT CS", "F CS other-RAT", "F other-RAT"},
                           {"YYNNY", "F fallback CS", "F fallback CS", "F fallback"},
                           {"YYNYN", "G CS PS", "G CS PS", "G PS"},
                           {"NNYYN", "no row", "no row", "no row"}};
  for (const TableRow& row : rows) {
    INFO(row.flags);
    const Cell cell = cell_with(row.flags, Rat::nr);
    CHECK(row_and_attempts(select_domain(cell, Media::voice, ps_first)) == row.choosing_ps);
    CHECK(row_and_attempts(select_domain(cell, Media::voice, cs_first)) == row.choosing_cs);
    CHECK(row_and_attempts(select_domain(cell, Media::non_voice, cs_first)) == row.without_voice);
  }
}

TEST_CASE("fallback counts only on 5GS, and only without emergency bearers there") {
  CHECK(offers_only_fallback(cell_with("NYYNY", Rat::nr)));
  CHECK_FALSE(offers_only_fallback(cell_with("NYYNY", Rat::lte)));
  CHECK_FALSE(offers_only_fallback(cell_with("NYYYY", Rat::nr)));
}

TEST_CASE("table H.2 gives both attempts of every row") {
  const TableRow rows[] = {{"YYYYY", "A PS CS", "A PS CS"},
                           {"YYYYN", "B CS PS", "B CS PS"},
                           {"YYYNN", "C CS other-RAT", "C CS other-RAT"},
                           {"YYNYY", "D PS CS", "D CS PS"},
                           {"YYNYN", "E CS PS", "E CS PS"}};
  for (const TableRow& row : rows) {
    INFO(row.flags);
    CHECK(row_and_attempts(select_ecall_domain(cell_with(row.flags), ps_first)) == row.choosing_ps);
    CHECK(row_and_attempts(select_ecall_domain(cell_with(row.flags), cs_first)) == row.choosing_cs);
  }
  CHECK(row_and_attempts(select_ecall_domain(cell_with("YNNNN", Rat::gsm), ps_first)) == "F CS");
}

TEST_CASE("neither table is for limited service") {
  Cell cell = cell_with("YYYYY");
  cell.service = Service::limited;
  CHECK_FALSE(select_domain(cell, Media::voice, ps_first));
  CHECK_FALSE(select_ecall_domain(cell, ps_first));
}
