package dev.ata.report.html;

/**
 * One figure in SVG. Paths are in tenths of a pixel, so that every coordinate is a whole number.
 */
final class Chart {
  static final String AXIS_INK = "stroke=\"#6a727c\" stroke-width=\"10\"";

  private static final int LEFT = 64;
  private static final int RIGHT = 14;
  private static final int TOP = 10;
  private static final int BOTTOM = 44;

  private final Html html;
  private final int width;
  private final int height;
  private final Axis across;
  private final Axis up;
  private final StringBuilder path = new StringBuilder();

  /** Opens the figure, and draws the upright axis and both labels. */
  Chart(Html html, String title, String caption, int width, int height, Axis across, Axis up) {
    this.html = html;
    this.width = width;
    this.height = height;
    this.across = across;
    this.up = up;
    html.raw("<figure><figcaption>").element("b", title).text(caption).raw("</figcaption>");
    html.raw("<svg role=\"img\" viewBox=\"0 0 " + width + " " + height + "\" aria-label=\"");
    html.text(title).raw("\">\n");
    for (double tick : up.ticks()) {
      move(across.low(), tick).line(across.high(), tick);
      html.raw("<text class=\"end\" x=\"" + (LEFT - 6) + "\" y=\"" + (y(tick) / 10 + 4) + "\">");
      html.raw(up.format(tick)).raw("</text>");
    }
    draw("stroke=\"#e1e4e8\" stroke-width=\"10\"");
    move(across.low(), up.high()).line(across.low(), up.low()).line(across.high(), up.low());
    draw(AXIS_INK);
    html.raw("<text x=\"" + (LEFT + width - RIGHT) / 2 + "\" y=\"" + (height - 6) + "\">");
    html.text(across.label()).raw("</text>");
    html.raw(
        "<text transform=\"rotate(-90)\" y=\"13\" x=\"-" + (TOP + height - BOTTOM) / 2 + "\">");
    html.text(up.label()).raw("</text>\n");
  }

  /** Opens a figure of half a page's width, with ticks on both axes. */
  static Chart ofCurves(Html html, String title, String caption, Axis across, Axis up) {
    var chart = new Chart(html, title, caption, 450, 290, across, up);
    for (double tick : across.ticks()) {
      chart.tick(tick, across.format(tick));
    }
    return chart;
  }

  /** Draws a curve whose values each hold until the next, with the style's symbol at its end. */
  void steps(double[] at, double[] values, LineStyle style, boolean hollow) {
    if (at.length == 0) {
      return;
    }
    move(at[0], values[0]);
    for (int place = 1; place < at.length; place++) {
      line(at[place], values[place - 1]).line(at[place], values[place]);
    }
    draw(style.line());
    move(at[at.length - 1], values[at.length - 1]).shape(style.symbol());
    draw(hollow ? style.hollow() : style.solid());
  }

  /** A label of at most so many characters. It keeps the end, where the forms of a group differ. */
  static String shorten(String name, int longest) {
    if (name.codePointCount(0, name.length()) <= longest) {
      return name;
    }
    int end = longest / 3;
    return name.substring(0, name.offsetByCodePoints(0, longest - end - 1))
        + "…"
        + name.substring(name.offsetByCodePoints(name.length(), -end));
  }

  /** The width of the plot in pixels. */
  int room() {
    return width - LEFT - RIGHT;
  }

  void tick(double at, String label) {
    move(at, up.low()).shape("v40").draw(AXIS_INK);
    html.raw("<text x=\"" + x(at) / 10 + "\" y=\"" + (height - BOTTOM + 18) + "\">");
    html.text(label).raw("</text>");
  }

  Chart move(double at, double value) {
    path.append('M').append(x(at)).append(' ').append(y(value));
    return this;
  }

  Chart line(double at, double value) {
    path.append('L').append(x(at)).append(' ').append(y(value));
    return this;
  }

  /** Adds steps that are relative to the last point. */
  Chart shape(String steps) {
    path.append(steps);
    return this;
  }

  boolean shows(double value) {
    return value >= up.low() && value <= up.high();
  }

  /** Adds a curve, which ends where it leaves the top of the plot or is NaN. */
  Chart curve(double[] at, double[] values) {
    for (int place = 0; place < at.length; place++) {
      boolean inside = values[place] <= up.high();
      boolean wasInside = place > 0 && values[place - 1] <= up.high();
      if (place > 0 && inside != wasInside) {
        int in = inside ? place : place - 1;
        int out = inside ? place - 1 : place;
        double rise = values[out] - values[in];
        double part = Double.isNaN(rise) ? 0 : (up.high() - values[in]) / rise;
        double edge = at[in] + part * (at[out] - at[in]);
        double level = Double.isNaN(rise) ? values[in] : up.high();
        path.append(inside ? 'M' : 'L').append(x(edge)).append(' ').append(y(level));
      }
      if (inside) {
        path.append(place == 0 ? 'M' : 'L').append(x(at[place])).append(' ');
        path.append(y(values[place]));
      }
    }
    return this;
  }

  /** Draws what was added since the last drawing. */
  void draw(String attributes) {
    if (!path.isEmpty()) {
      html.raw("<path transform=\"scale(.1)\" ").raw(attributes).raw(" d=\"");
      html.raw(path.toString()).raw("\"/>\n");
      path.setLength(0);
    }
  }

  void end() {
    html.raw("</svg></figure>\n");
  }

  private int x(double at) {
    return (int) Math.round(10 * (LEFT + across.fraction(at) * room()));
  }

  private int y(double value) {
    double fraction = Math.max(0, Math.min(1, up.fraction(value)));
    return (int) Math.round(10 * (height - BOTTOM - fraction * (height - TOP - BOTTOM)));
  }
}
