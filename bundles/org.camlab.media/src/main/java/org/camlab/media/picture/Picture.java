package org.camlab.media.picture;

/**
 * A picture in linear light, upright, as {@code [row][column]}.
 *
 * @param aspect the whole picture's width over its height, as it is shown
 * @param clipsAtWhite whether it is an ordinary picture, in which nothing can be brighter than white
 */
public record Picture(float[][] rows, double aspect, boolean clipsAtWhite) {}
