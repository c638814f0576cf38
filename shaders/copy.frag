// Puts a layer on the screen. In software rendering this is far quicker than glBlitFramebuffer.
uniform sampler2D picture;

in vec2 place;
out vec4 pixel;

void main() {
  pixel = texelFetch(picture, ivec2(place), 0);
}
