#include "ui/sdl/render.h"

static bool render_piece(SDL_Renderer *renderer, const Picture *picture, Piece piece) {
    static Rgb pixels[PICTURE_HEIGHT][PICTURE_WIDTH];
    const Box from = piece.from;
    for (int y = 0; y < from.height; y++) {
        for (int x = 0; x < from.width; x++) {
            pixels[y][x] = video_palette[picture->pixels[from.top + y][from.left + x]];
        }
    }
    SDL_Texture *texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB24,
                                             SDL_TEXTUREACCESS_STATIC, from.width, from.height);
    if (!texture) {
        return false;
    }
    const SDL_Rect to = {piece.to.left, piece.to.top, piece.to.width, piece.to.height};
    SDL_SetTextureScaleMode(texture, SDL_ScaleModeNearest);
    const bool has_worked = SDL_UpdateTexture(texture, NULL, pixels, sizeof pixels[0]) == 0 &&
                            SDL_RenderCopy(renderer, texture, NULL, &to) == 0;
    SDL_DestroyTexture(texture);
    return has_worked;
}

bool render_picture(SDL_Renderer *renderer, const Picture *picture) {
    const Rgb border = video_palette[picture->border];
    SDL_SetRenderDrawColor(renderer, border.red, border.green, border.blue, SDL_ALPHA_OPAQUE);
    SDL_RenderClear(renderer);
    bool has_worked = true;
    for (int i = 0; i < PIECE_COUNT && has_worked; i++) {
        const Piece piece = picture->pieces[i];
        has_worked = piece.from.height == 0 || render_piece(renderer, picture, piece);
    }
    SDL_RenderPresent(renderer);
    return has_worked;
}
