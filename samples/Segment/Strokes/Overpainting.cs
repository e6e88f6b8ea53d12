using System.Numerics;
using SkiaSharp;

namespace MaxNorm.Samples.Segment;

/// <summary>
/// Recovers a layer from a picture that it was merged into. Paint moves a pixel along the line from its old colour to the paint's, and how far
/// is the layer's alpha. So the rim of a green stroke on red is a little green, however red it looks.
/// </summary>
internal sealed class Overpainting(Picture painted, Picture ground, StrokeColors colors)
{
    private const int MostPaints = 12;
    private const int Reach = 2;
    private const int LargestFleck = 6;
    private const float ClearChange = 48;

    private readonly CopyNoise noise = new(painted, ground);
    private readonly bool?[] labels = new bool?[painted.Pixels.Length];
    private readonly bool[] isExplained = new bool[painted.Pixels.Length];

    public static bool?[] Find(Picture painted, Picture ground, StrokeColors colors) => new Overpainting(painted, ground, colors).Find();

    private static Vector3 Rgb(SKColor color) => new(color.Red, color.Green, color.Blue);

    private bool?[] Find()
    {
        List<Core> cores = [];
        for (int index = 0; index < labels.Length; index++)
        {
            if (painted.Pixels[index] != ground.Pixels[index] && IsChanged(index) && IsClear(index) && Guess(index) is { } label && IsPeak(index))
                cores.Add(new Core(index, label));
        }

        for (int paints = 0; paints < MostPaints && cores.Count > 0; paints++)
        {
            // The paint that did most comes first, so that its rims are not taken for strokes of their own.
            Core[] shade = [.. cores.GroupBy(core => ((uint)painted.Pixels[core.Index] & 0xE0E0E0, core.Label)).MaxBy(group => group.Sum(Weight))!];
            Vector3 paint = shade.Aggregate(Vector3.Zero, (sum, core) => sum + Rgb(painted.Pixels[core.Index])) / shade.Length;
            Claim(cores.Where(core => core.Label == shade[0].Label).Select(core => core.Index), paint, shade[0].Label);
            Array.ForEach(shade, core => isExplained[core.Index] = true);
            cores.RemoveAll(core => isExplained[core.Index]);
        }

        return labels;
    }

    /// <summary>Spreads from the cores over the pixels that a paint covers at least half, and labels them. Then passes over their rims.</summary>
    private void Claim(IEnumerable<int> cores, Vector3 paint, bool label)
    {
        (float Alpha, float Misfit) Fit(int index, Vector3 change)
        {
            Vector3 whole = paint - Rgb(ground.Pixels[index]);
            float alpha = Math.Clamp(Vector3.Dot(change, whole) / Math.Max(1, whole.LengthSquared()), 0, 1.5f);
            return (alpha, (change - alpha * whole).Length() / (change.Length() + 4 + noise[index] / 2));
        }

        bool IsCovered(int index) => Fit(index, Change(index)) is { Alpha: >= 0.5f, Misfit: < 0.4f } && Guess(index) != !label
            && (!noise.IsLossy || (Vector3.Distance(paint, Rgb(ground.Pixels[index])) > noise[index] && Fit(index, MeanChange(index)).Alpha > 0.25f));

        List<int> reached = [.. cores.Where(IsCovered)];
        reached.ForEach(index => isExplained[index] = true);
        Spread(reached, IsCovered);
        if (!noise.IsLossy || reached.Count > LargestFleck)
            reached.ForEach(index => labels[index] = label);
        Spread(reached, index => Fit(index, Change(index)) is { Alpha: > 0 and < 0.75f, Misfit: < 0.3f });
    }

    private void Spread(List<int> reached, Func<int, bool> belongs)
    {
        for (int done = 0; done < reached.Count; done++)
        {
            foreach (int next in Around(reached[done], 1).Where(next => !isExplained[next] && IsChanged(next) && belongs(next)))
            {
                isExplained[next] = true;
                reached.Add(next);
            }
        }
    }

    private bool IsChanged(int index) => painted.Pixels[index].Alpha >= 128 && Change(index).Length() > noise[index] / 2;

    // Thin paint looks like neither colour, or still like the one beneath, but the line that it moves along ends at its own.
    private bool? Guess(int index)
    {
        bool? seen = colors.Meaning(painted.Pixels[index]);
        Vector3 change = Change(index), color = Rgb(painted.Pixels[index]);
        if (change.Length() < ClearChange || (seen is not null && seen != colors.Meaning(ground.Pixels[index])))
            return seen;

        float Room(int channel) => (Math.Abs((change[channel] > 0 ? byte.MaxValue : 0) - color[channel]) + ClearChange / 2) / Math.Abs(change[channel]);
        float further = Math.Min(Math.Min(Room(0), Room(1)), Math.Min(Room(2), seen is null ? 1 : 4));
        Vector3 end = Vector3.Clamp(color + further * change, Vector3.Zero, new Vector3(byte.MaxValue));
        return colors.Meaning(new SKColor((byte)end.X, (byte)end.Y, (byte)end.Z)) ?? seen;
    }

    private bool IsClear(int index) => Change(index).Length() > noise[index] && (!noise.IsLossy || MeanChange(index).Length() > noise[index] / 2);

    private bool IsPeak(int index) =>
        Around(index, noise.IsLossy ? 2 * Reach : Reach).All(next => Vector3.Dot(Change(next), Change(index)) <= 1.02f * Change(index).LengthSquared());

    private double Weight(Core core) => Math.Pow(Change(core.Index).LengthSquared(), 2);

    private Vector3 Change(int index) => Rgb(painted.Pixels[index]) - Rgb(ground.Pixels[index]);

    // JPEG moves colour between neighbours, which cancels out, but paint adds it.
    private Vector3 MeanChange(int index) => (Mean(index, 1) + Mean(index, Reach)) / 2;

    private Vector3 Mean(int index, int reach) =>
        Around(index, reach).Aggregate(Vector3.Zero, (sum, next) => sum + Change(next)) / ((2 * reach + 1) * (2 * reach + 1));

    private IEnumerable<int> Around(int index, int reach)
    {
        (int y, int x) = Math.DivRem(index, painted.Width);
        for (int dy = -reach; dy <= reach; dy++)
        {
            for (int dx = -reach; dx <= reach; dx++)
                yield return Math.Clamp(y + dy, 0, painted.Height - 1) * painted.Width + Math.Clamp(x + dx, 0, painted.Width - 1);
        }
    }

    /// <summary>A pixel where paint is thickest, and the side that it marks.</summary>
    private readonly record struct Core(int Index, bool Label);
}
