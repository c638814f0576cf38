#pragma once

// What only the browser can do. page_library.js passes each call on to web/shell.js.

#include <cstddef>
#include <cstdint>

extern "C" {

/// Hands over the App, which the shell gives back with every call to main.cpp.
void pageAttach(void* app);

/// Zero in the build without threads.
int pageThreads();
bool pagePrefersReducedMotion();

void pagePickFiles();
void pageDownload(const char* name, const char* mediaType, const char* bytes, size_t size);
void pageDownloadPng(const char* name, const uint8_t* rgba, int width, int height);
void pageCopyLink(const char* fragment);

/// The tab's title, and the latest message for screen readers.
void pageDescribe(const char* title, const char* message);

float pageMeasureText(const char* text, float fontPixels, bool isBold);

/// Colours are 0xRRGGBB.
void pageDrawText(const char* text, float fontPixels, bool isBold, uint32_t colour, uint32_t halo,
                  uint8_t* rgba, int width, int height);
}
