namespace MaxNorm.Analyzers.Tests;

/// <summary>Model-written costs for thirty tasks, in a newcomer's manner. Each is a labeler's parameters and its members.</summary>
internal static class NewcomerCosts
{
    private const string Seeds = "[Seed] bool? Scribble(Cell p) => seeds[p.Index];\n";

    public static IReadOnlyDictionary<string, (string Parameters, string Members)> Slips { get; } = new Dictionary<string, (string, string)>
    {
        ["A flower by the sum of its channels"] = ("Rgb[] pixels, bool?[] seeds", Seeds + """
            [Pairwise] byte Cut(Cell p, Cell q, bool differ)
            {
                if (!differ) return 0;
                Rgb one = pixels[p.Index], two = pixels[q.Index];
                int distance = Math.Abs(one.R - two.R) + Math.Abs(one.G - two.G) + Math.Abs(one.B - two.B);
                return (byte)(255 - distance);
            }
            """),
        ["A lung by similarity from 0 to 1"] = ("byte[] scan, bool?[] seeds", Seeds + """
            [Pairwise] float Cut(Cell p, Cell q, bool differ) => differ ? 1f - Math.Abs(scan[p.Index] - scan[q.Index]) / 255 : 0f;
            """),
        ["A road by inverse contrast"] = ("byte[] gray, bool?[] seeds", Seeds + """
            [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 1000 / Math.Abs(gray[p.Index] - gray[q.Index]) : 0;
            """),
        ["A leaf by colour, with a pasted line"] = ("Rgb[] pixels, bool?[] seeds", Seeds + """
            [Pairwise] double Cut(Cell p, Cell q, bool differ)
            {
                var here = pixels[p.Index];
                var there = pixels[q.Index];
                int red = here.R - there.R;
                int green = here.G - there.G;
                int blue = here.B - here.B;
                return differ ? 442 - Math.Sqrt(red * red + green * green + blue * blue) : 0;
            }
            """),
        ["Buildings in a height map"] = ("uint[] millimetres, bool?[] seeds", Seeds + """
            [Pairwise] long Cut(Cell p, Cell q, bool differ)
            {
                long step = Math.Abs(millimetres[q.Index] - millimetres[p.Index]);
                return differ ? Math.Max(0, 5000 - step) : 0;
            }
            """),
        ["Smoke by a smoothness term"] = ("byte[] gray, bool?[] seeds", Seeds + """
            [Pairwise] int Smooth(Cell p, Cell q, bool sameLabel) => sameLabel ? 0 : 256 - Math.Abs(gray[p.Index] - gray[q.Index]);
            """),
        ["Coins with no markers"] = ("byte[] gray", """
            [Pairwise] double Cut(Cell p, Cell q, bool differ)
            {
                double d = gray[p.Index] - gray[q.Index];
                return differ ? Math.Exp(-d * d / 200) : 0;
            }
            """),
        ["Ink, with a cost that is kept from going negative"] = ("byte[] page", """
            [Unary] int Ink(Cell p, bool ink) => ink ? page[p.Index] : 255 - page[p.Index];
            [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? Math.Min(0, 255 - Math.Abs(page[p.Index] - page[q.Index])) : 0;
            """),
        ["Cells by the root of the contrast"] = ("byte[] gray, bool?[] seeds", Seeds + """
            [Pairwise] float Cut(Cell p, Cell q, bool differ) => differ ? 16 - MathF.Sqrt(gray[p.Index] - gray[q.Index]) : 0;
            """),
        ["A person before a depth camera"] = ("ushort[] depth, bool?[] seeds", Seeds + """
            int Jump(Cell p, Cell q) => Math.Abs(depth[p.Index] - depth[q.Index]);
            [Pairwise] byte Cut(Cell p, Cell q, bool differ) => differ ? (byte)(255 - Jump(p, q)) : (byte)0;
            """),
        ["Sky above ground"] = ("byte[] blue", """
            [Unary] UnaryTable<int> Sky(Cell p) => new(blue[p.Index], 255 - blue[p.Index]);
            [Pairwise(1, 0)] static ReadOnlySpan<int> Across => [0, 40, 40, 0];
            [Pairwise(0, 1)] static ReadOnlySpan<int> Down => [0, 300, 0, 300];
            """),
        ["Cracks, with the branches the wrong way round"] = ("byte[] gray, bool?[] seeds", Seeds + """
            [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 0 : 256 - Math.Abs(gray[p.Index] - gray[q.Index]);
            """),
        ["A seam between two photographs, squared with a caret"] = ("byte[] left, byte[] right, bool?[] seeds", Seeds + """
            [Pairwise] int Seam(Cell p, Cell q, bool differ) =>
                differ ? ((left[p.Index] - right[p.Index]) ^ 2) + ((left[q.Index] - right[q.Index]) ^ 2) : 0;
            """),
        ["Hot spots, with a cost for one label only"] = ("byte[] heat", """
            [Unary] int Hot(Cell p, bool hot) => hot ? 255 - heat[p.Index] : 0;
            [Pairwise] static ReadOnlySpan<int> Smooth => [0, 30, 30, 0];
            """),
        ["Water, with rows and columns swapped"] = ("byte[] infrared, int width, bool?[] seeds", Seeds + """
            [Pairwise] int Cut(Cell p, Cell q, bool differ) =>
                differ ? 256 - Math.Abs(infrared[p.X * width + p.Y] - infrared[q.X * width + q.Y]) : 0;
            """),
    };

    public static IReadOnlyDictionary<string, (string Parameters, string Members)> Sound { get; } = new Dictionary<string, (string, string)>
    {
        ["A bird by its mean channel"] = ("Rgb[] pixels, bool?[] seeds", Seeds + """
            [Pairwise] byte Cut(Cell p, Cell q, bool differ)
            {
                Rgb one = pixels[p.Index], two = pixels[q.Index];
                int distance = (Math.Abs(one.R - two.R) + Math.Abs(one.G - two.G) + Math.Abs(one.B - two.B)) / 3;
                return (byte)(differ ? 255 - distance : 0);
            }
            """),
        ["Grains, by the larger less the smaller"] = ("byte[] gray, bool?[] seeds", Seeds + """
            [Pairwise] byte Cut(Cell p, Cell q, bool differ)
            {
                byte contrast = (byte)(Math.Max(gray[p.Index], gray[q.Index]) - Math.Min(gray[p.Index], gray[q.Index]));
                return differ ? (byte)~contrast : (byte)0;
            }
            """),
        ["Terraces, with a swap"] = ("uint[] height, bool?[] seeds", Seeds + """
            [Pairwise] uint Cut(Cell p, Cell q, bool differ)
            {
                uint high = height[p.Index], low = height[q.Index];
                if (high < low) (high, low) = (low, high);
                return differ ? uint.MaxValue - (high - low) : 0;
            }
            """),
        ["Bone in twelve bits"] = ("ushort[] scan, bool?[] seeds", Seeds + """
            [Pairwise] byte Cut(Cell p, Cell q, bool differ) => differ ? (byte)(255 - (Math.Abs(scan[p.Index] - scan[q.Index]) >> 4)) : (byte)0;
            """),
        ["Fruit by hue, which is a circle"] = ("byte[] hue, bool?[] seeds", Seeds + """
            [Pairwise] int Cut(Cell p, Cell q, bool differ)
            {
                int turn = Math.Min((byte)(hue[p.Index] - hue[q.Index]), (byte)(hue[q.Index] - hue[p.Index]));
                return differ ? 129 - turn : 0;
            }
            """),
        ["A network's probabilities"] = ("float[] chance, byte[] gray", """
            [Unary] byte Doubt(Cell p, bool label) => (byte)(255 * (label ? 1 - chance[p.Index] : chance[p.Index]));
            [Pairwise] byte Cut(Cell p, Cell q, bool differ) => differ ? (byte)(200 / (1 + Math.Abs(gray[p.Index] - gray[q.Index]))) : (byte)0;
            """),
        ["Pores by a morphological gradient"] = ("byte[] dilated, byte[] eroded, bool?[] seeds", Seeds + """
            [Pairwise] byte Cut(Cell p, Cell q, bool differ)
            {
                byte here = (byte)(dilated[p.Index] - eroded[p.Index]), there = (byte)(dilated[q.Index] - eroded[q.Index]);
                return differ ? (byte)(255 - Math.Max(here, there)) : (byte)0;
            }
            """),
        ["Clouds by a Gaussian"] = ("byte[] gray, float sigma, bool?[] seeds", Seeds + """
            [Pairwise] byte Cut(Cell p, Cell q, bool differ)
            {
                float d = gray[p.Index] - gray[q.Index];
                return differ ? (byte)MathF.Round(255 * MathF.Exp(-d * d / (2 * sigma * sigma))) : (byte)0;
            }
            """),
        ["Fibres whose directions must agree"] = ("float[] dx, float[] dy", """
            [Pairwise] float Flip(Cell p, Cell q, bool flipped)
            {
                float dot = dx[p.Index] * dx[q.Index] + dy[p.Index] * dy[q.Index];
                return Math.Max(0, flipped ? dot : -dot);
            }
            """),
        ["A checkerboard of two crops"] = ("byte[] risk", """
            [Pairwise] int Spread(Cell p, Cell q, bool differ) => differ ? 0 : risk[p.Index] + risk[q.Index];
            """),
        ["Text with a contrast that is boosted and capped"] = ("byte[] page, int threshold", """
            [Unary] byte Ink(Cell p, bool ink) => (byte)Math.Clamp(ink ? page[p.Index] - threshold : threshold - page[p.Index], 0, 255);
            [Pairwise] byte Cut(Cell p, Cell q, bool differ)
            {
                int boosted = 4 * Math.Abs(page[p.Index] - page[q.Index]);
                if (boosted > 255) boosted = 255;
                return differ ? (byte)(255 - boosted) : (byte)0;
            }
            """),
        ["Vessels by relative contrast"] = ("byte[] gray, bool?[] seeds", Seeds + """
            [Pairwise] byte Cut(Cell p, Cell q, bool differ)
            {
                int one = gray[p.Index], two = gray[q.Index];
                if (!differ) return 0;
                return one + two == 0 ? (byte)255 : (byte)(255 - 255 * Math.Abs(one - two) / (one + two));
            }
            """),
        ["Stars that are brighter inside"] = ("byte[] gray, bool?[] seeds", Seeds + """
            [Pairwise] PairTable<byte> Cut(Cell p, Cell q)
            {
                byte one = gray[p.Index], two = gray[q.Index];
                byte rise = two > one ? (byte)(two - one) : (byte)0, fall = one > two ? (byte)(one - two) : (byte)0;
                return new(0, (byte)(255 - rise), (byte)(255 - fall), 0);
            }
            """),
        ["A painted mask, cleaned up"] = ("byte[] mask, byte[] gray", """
            [Unary] float Keep(Cell p, bool label) => 0.4f * (label ? 1 - mask[p.Index] / 255 : mask[p.Index] / 255);
            [Pairwise] float Cut(Cell p, Cell q, bool differ) => differ ? 1f / (1 + Math.Abs(gray[p.Index] - gray[q.Index])) : 0;
            """),
        ["Fields with holes in the data"] = ("float[] green, bool?[] seeds", Seeds + """
            [Pairwise] float Cut(Cell p, Cell q, bool differ)
            {
                float one = green[p.Index], two = green[q.Index];
                if (!differ || float.IsNaN(one) || float.IsNaN(two)) return 0;
                return 2 - MathF.Abs(one - two);
            }
            """),
    };
}
