#include "ui/sdl/images.h"

#include <errno.h>
#include <png.h>
#include <string.h>
#include <strings.h>

#include "ui/sdl/render.h"

static const unsigned char icon_file[] = {
#include "ui/sdl/c64calc.png.bytes"
};

SDL_Surface *images_icon(void) {
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&image, icon_file, sizeof icon_file)) {
        return NULL;
    }
    image.format = PNG_FORMAT_RGBA;
    SDL_Surface *icon = SDL_CreateRGBSurfaceWithFormat(0, (int)image.width, (int)image.height, 0,
                                                       SDL_PIXELFORMAT_RGBA32);
    if (icon) {
        png_image_finish_read(&image, NULL, icon->pixels, icon->pitch, NULL);
    }
    png_image_free(&image);
    return icon;
}

static bool render(const Picture *picture, SDL_Surface *surface) {
    SDL_Renderer *renderer = SDL_CreateSoftwareRenderer(surface);
    const bool has_worked = renderer && render_picture(renderer, picture);
    if (renderer) {
        SDL_DestroyRenderer(renderer);
    }
    return has_worked;
}

// libpng could open the file itself, but would then remove it after a failure, whatever it was.
static bool write_png(const SDL_Surface *surface, const char *path) {
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)surface->w,
                       .height = (png_uint_32)surface->h,
                       .format = PNG_FORMAT_RGB};
    FILE *file = fopen(path, "wb");
    if (!file) {
        return false;
    }
    bool is_written =
        png_image_write_to_stdio(&image, file, 0, surface->pixels, surface->pitch, NULL);
    return fclose(file) == 0 && is_written;
}

bool images_save(const Picture *picture, Size size, const char *path, Problem *problem) {
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, size.width, size.height, 0, SDL_PIXELFORMAT_RGB24);
    if (!surface || !render(picture, surface)) {
        SDL_FreeSurface(surface);
        return problem_set(problem, "cannot make the screenshot: %s", SDL_GetError());
    }
    const char *extension = strrchr(path, '.');
    bool is_bmp = extension && strcasecmp(extension, ".bmp") == 0;
    bool is_written = (is_bmp ? SDL_SaveBMP(surface, path) == 0 : write_png(surface, path)) ||
                      problem_set(problem, "cannot write %s: %s", path, strerror(errno));
    SDL_FreeSurface(surface);
    return is_written;
}
