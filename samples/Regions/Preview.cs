using SkiaSharp;

namespace MaxNorm.Samples.Regions;

/// <summary>A picture, or three slices through the middle of a volume, to be tinted by region. It keeps the colours, so the picture need not stay.</summary>
internal sealed class Preview(DeepPicture picture, Spacing spacing)
{
    private const int LeastSide = 320, MostSide = 2000;
    private const double GoldenAngle = 137.508;

    private readonly View[] views = Cut(picture, spacing);

    public Picture Draw(int[] labels) => views is [var only] ? only.Tint(labels) : Figure.Compare([.. views.Select(view => (view.Caption, view.Tint(labels)))]);

    private static View[] Cut(DeepPicture picture, Spacing spacing)
    {
        GridSize size = picture.Size;
        Axis x = new(size.Width, 1, 1), z = new(size.Depth, size.Width * size.Height, spacing.Slices);

        // A single picture is drawn pixel for pixel.
        Axis y = new(size.Height, size.Width, size.Depth > 1 ? spacing.Rows : 1);
        double longest = Math.Max(x.Length, Math.Max(y.Length * y.Spacing, z.Length * z.Spacing));
        double zoom = size.Depth == 1 ? 1 : longest > MostSide ? MostSide / longest : Math.Ceiling(LeastSide / longest);
        View Through(string name, Axis across, Axis down, Axis normal)
        {
            int[] columns = across.Offsets(zoom), rows = [.. down.Offsets(zoom).Select(row => row + normal.Length / 2 * normal.Stride)];
            return new View(
                name, Picture.FromPixels(columns.Length, rows.Length, (column, row) => picture.ColorAt(columns[column] + rows[row])), columns, rows);
        }

        return size.Depth == 1
            ? [Through("", x, y, z)]
            : [Through("The middle slice", x, y, z), Through("Down through the middle row", x, z, y), Through("Down through the middle column", y, z, x)];
    }

    private readonly record struct Axis(int Length, int Stride, double Spacing)
    {
        public int[] Offsets(double zoom)
        {
            (int length, int stride, int pixels) = (Length, Stride, Math.Max(1, (int)Math.Round(Length * Spacing * zoom)));
            return [.. Enumerable.Range(0, pixels).Select(pixel => (int)((pixel + 0.5) * length / pixels) * stride)];
        }
    }

    private sealed record View(string Caption, Picture Ground, int[] Columns, int[] Rows)
    {
        public Picture Tint(int[] labels) => Picture.FromPixels(Ground.Width, Ground.Height, (x, y) =>
        {
            int LabelAt(int dx, int dy) => labels[Columns[Math.Clamp(x + dx, 0, Ground.Width - 1)] + Rows[Math.Clamp(y + dy, 0, Ground.Height - 1)]];
            int label = LabelAt(0, 0);
            bool isRim = LabelAt(-1, 0) != label || LabelAt(1, 0) != label || LabelAt(0, -1) != label || LabelAt(0, 1) != label;
            SKColor ground = Ground.Pixels[y * Ground.Width + x].Over(SKColors.Black);
            return label == 0 ? ground : SKColor.FromHsv((float)((uint)label * GoldenAngle % 360), 85, 100, isRim ? byte.MaxValue : (byte)80).Over(ground);
        });
    }
}
