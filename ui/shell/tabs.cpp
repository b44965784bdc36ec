#include "shell/tabs.h"

namespace swarf {

#define TAB(function) TabSpec function();
#include "shell/tab_list.h"
#undef TAB

std::vector<TabSpec> standardTabs()
{
    std::vector<TabSpec> tabs;
#define TAB(function) tabs.push_back(function());
#include "shell/tab_list.h"
#undef TAB
    return tabs;
}

} // namespace swarf
