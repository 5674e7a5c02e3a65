#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "pictures/ladder.hpp"

/// The markup of a ladder. It is built as a tree, so no text can become an element.
namespace mayday::tools::html {

pugi::xml_node add_element(pugi::xml_node parent, const char* tag, const std::string& classes = {});
pugi::xml_node add_text(pugi::xml_node parent, const char* tag, const std::string& classes,
                        std::string_view text);
std::string markup_of(pugi::xml_node node);

/// Gives the list that takes the rungs.
pugi::xml_node add_ladder(pugi::xml_node parent);
void add_rung(pugi::xml_node list, const Rung& rung);

std::string_view style_sheet();

}  // namespace mayday::tools::html
