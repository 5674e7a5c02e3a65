find_package(pugixml REQUIRED)

mayday_library(rules)
target_link_libraries(mayday_rules PRIVATE pugixml::pugixml)
