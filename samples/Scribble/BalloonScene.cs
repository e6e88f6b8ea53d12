using SkiaSharp;

namespace MaxNorm.Samples.Scribble;

/// <summary>Balloons over hills at dawn. Their stripes have more contrast than their rims, so it pays to learn their colours.</summary>
internal static class BalloonScene
{
    private const int Width = 1200, Height = 800, Gores = 11;

    public static PictureFile File() => new("balloons.png", PngEncoder.Encode(Draw(scale: 1)));

    public static Picture Draw(float scale)
    {
        Picture picture = Picture.Draw((int)(Width * scale), (int)(Height * scale), SKColors.White, canvas =>
        {
            canvas.Scale(scale);
            SKColor[] dawn = [new(58, 118, 196), new(128, 182, 226), new(226, 220, 214), new(255, 208, 160)];
            Fill(canvas, Sky(), SKShader.CreateLinearGradient(default, new SKPoint(0, 640), dawn, [0, 0.45f, 0.8f, 1], SKShaderTileMode.Clamp));
            Fill(canvas, Sky(), Glow(new SKPoint(150, 560), 420, new SKColor(255, 244, 214, 230), new SKColor(255, 244, 214, 0)));

            SKColor[] ranges = [new(168, 172, 204), new(122, 138, 182), new(78, 102, 148), new(42, 66, 104)];
            foreach ((int range, SKColor color) in ranges.Index())
                DrawHills(canvas, 575 + 56 * range, color, new Random(range + 4));

            DrawBalloon(canvas, new SKPoint(1030, 410), 78, new SKColor(112, 58, 168), new SKColor(240, 132, 190));
            DrawBalloon(canvas, new SKPoint(775, 225), 122, new SKColor(14, 128, 104), new SKColor(196, 222, 84));
            DrawBalloon(canvas, new SKPoint(385, 275), 190, new SKColor(222, 58, 44), new SKColor(255, 196, 52));
        });

        var random = new Random(1);
        foreach (ref SKColor pixel in picture.Pixels.AsSpan())
            pixel = pixel.Exposed(light: 1, grain: random.Between(-2, 3));
        return picture;
    }

    private static SKPath Sky() => SKPath.ParseSvgPathData($"M0 0H{Width}V{Height}H0Z");

    private static SKShader Glow(SKPoint center, float radius, params SKColor[] colors) =>
        SKShader.CreateRadialGradient(center, radius, colors, SKShaderTileMode.Clamp);

    private static void Fill(SKCanvas canvas, SKPath path, SKShader shader)
    {
        using (path)
        using (shader)
        using (var paint = new SKPaint { Shader = shader, IsAntialias = true })
            canvas.DrawPath(path, paint);
    }

    private static void DrawHills(SKCanvas canvas, float level, SKColor color, Random random)
    {
        float[] phases = [.. Enumerable.Range(0, 6).Select(_ => random.Between(0, MathF.Tau))];
        float Crest(int x) => level + phases.Select((phase, wave) => 30 / MathF.Pow(1.9f, wave) * MathF.Sin(phase + x * MathF.Pow(2.1f, wave) / 170)).Sum();
        string crest = string.Concat(Enumerable.Sequence(0, Width, 3).Select(x => $"L{x} {Crest(x)}"));
        SKColor mist = new SKColor(236, 214, 208, 90).Over(color);
        Fill(canvas, SKPath.ParseSvgPathData($"M0 {Height}{crest}V{Height}Z"),
            SKShader.CreateLinearGradient(new SKPoint(0, level - 20), new SKPoint(0, level + 110), [color, mist], SKShaderTileMode.Clamp));
    }

    private static void DrawBalloon(SKCanvas canvas, SKPoint center, float radius, SKColor first, SKColor second)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(center);
        canvas.Scale(radius / 100);

        using SKPaint rope = Paints.Pen(new SKColor(70, 48, 40), 1.2f), wicker = Paints.Fill(new SKColor(124, 78, 44));
        foreach (float side in (float[])[-1, -0.35f, 0.35f, 1])
            canvas.DrawLine(18 * side, 128, 11 * side, 150, rope);
        canvas.DrawRoundRect(-13, 148, 26, 19, 3.5f, 3.5f, wicker);

        // Each gore covers all that lies to the right of its seam, and the next is drawn over it.
        for (int gore = 0; gore < Gores; gore++)
            Fill(canvas, Envelope(-MathF.Cos(MathF.PI * gore / Gores)), SKShader.CreateColor(gore % 2 == 0 ? first : second));
        Fill(canvas, Envelope(-1), Glow(new SKPoint(-42, -38), 190, new(255, 255, 255, 90), new(128, 110, 120, 0), new(24, 10, 50, 150)));
    }

    private static SKPath Envelope(float seam) => SKPath.ParseSvgPathData(
        $"M0 -100C58 -100 100 -60 100 -6C100 48 46 88 19 130H{19 * seam:F2}C{46 * seam:F2} 88 {100 * seam:F2} 48 {100 * seam:F2} -6" +
        $"C{100 * seam:F2} -60 {58 * seam:F2} -100 0 -100Z");
}
