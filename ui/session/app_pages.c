// Which page the pane shows, and how far it is scrolled.
#include "ui/session/app.h"

Page app_page_shown(const App *app) {
    bool has_pane = !app->frame.arrangement.pane_covers_keypad || app->picked_line != NO_LINE;
    return app->page == PAGE_HOME && has_pane ? PAGE_TAPE : app->page;
}

static void end_picking(App *app) {
    app->picked_line = NO_LINE;
    app->datum_use = app->datum_use == DATUM_PICKED ? DATUM_NONE : app->datum_use;
}

void app_show_page(App *app, Page page) {
    if (page == PAGE_HELP && app->page != PAGE_HELP) {
        app->page_under_help = app->page;
    }
    app->page = page;
    end_picking(app);
}

bool app_has_page(const App *app, Page page) {
    switch (page) {
    case PAGE_HOME: return app->frame.arrangement.pane_covers_keypad;
    case PAGE_DATA: return app->page == PAGE_DATA || data_exist(&app->session.calculator);
    case PAGE_TABLE: return app->table != NULL;
    default: return true;
    }
}

// The view knows how long a page is, and brings the position back within it.
void app_scroll(App *app, int rows) {
    Page page = app_page_shown(app);
    int *scroll = &app->scroll[page];
    *scroll += page == PAGE_TAPE ? -rows : rows;
    *scroll = *scroll < 0 ? 0 : *scroll;
    end_picking(app);
}

void app_scroll_to(App *app, int first_row) {
    const Page page = app_page_shown(app);
    app->scroll[page] = page == PAGE_TAPE ? app->scroll_bar.hidden : 0;
    app_scroll(app, first_row);
}
