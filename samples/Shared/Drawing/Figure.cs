using SkiaSharp;

namespace MaxNorm.Samples;

public static class Figure
{
    private const int Margin = 12;
    private const int CaptionBand = 34;
    private const int CaptionHeight = 13;
    private const int LeastPanelWidth = 320;
    private const int MostPanelSide = 2000;

    /// <summary>Captioned pictures side by side, or in two rows if there are more than three. Large ones are scaled down.</summary>
    public static Picture Compare(params (string Caption, Picture Picture)[] panels)
    {
        (int widest, int tallest) = (panels.Max(panel => panel.Picture.Width), panels.Max(panel => panel.Picture.Height));
        float scale = Math.Min(1f, (float)MostPanelSide / Math.Max(widest, tallest));
        int Scaled(int length) => (int)MathF.Ceiling(length * scale);
        var cell = new SKSizeI(Math.Max(LeastPanelWidth, Scaled(widest)) + Margin, Scaled(tallest) + CaptionBand);
        (int columns, int rows) = panels.Length > 3 ? ((panels.Length + 1) / 2, 2) : (panels.Length, 1);

        return Picture.Draw(columns * cell.Width + Margin, rows * cell.Height + Margin, SKColors.White, canvas =>
        {
            using SKPaint frame = Paints.Pen(SKColors.Silver, 2);
            foreach ((int index, (string caption, Picture picture)) in panels.Index())
            {
                var corner = new SKPoint(Margin + index % columns * cell.Width, CaptionBand + index / columns * cell.Height);
                StrokeFont.Draw(canvas, caption, corner - new SKPoint(0, 10), CaptionHeight, new SKColor(40, 44, 52), 1.6f);
                var size = new SKSize(Scaled(picture.Width), Scaled(picture.Height));
                using SKImage image = picture.ToImage();
                canvas.DrawRect(SKRect.Create(corner, size), frame);
                canvas.DrawImage(image, SKRect.Create(corner, size), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
            }
        });
    }
}
