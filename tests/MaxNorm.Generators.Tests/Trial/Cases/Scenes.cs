// Synthetic scenes shared by all cases. Flat arrays count x fastest, then y, then z.

/// <summary>The true region of every cell, with ways to photograph it and to score a result against it.</summary>
sealed class Scene(int width, int height, int depth, int[] truth)
{
    public int Width => width;
    public int Height => height;
    public int Depth => depth;
    public int Count => truth.Length;
    public int[] Truth => truth;
    public IEnumerable<int> Regions => truth.Distinct().Order();

    public (int X, int Y, int Z) At(int i) => (i % width, i / width % height, i / (width * height));

    /// <summary>The index of the cell one step away, held inside the grid.</summary>
    public int Step(int i, int dx, int dy, int dz = 0)
    {
        var (x, y, z) = At(i);
        return (Math.Clamp(z + dz, 0, depth - 1) * height + Math.Clamp(y + dy, 0, height - 1)) * width
            + Math.Clamp(x + dx, 0, width - 1);
    }

    int[] Around(int i) => [Step(i, -1, 0), Step(i, 1, 0), Step(i, 0, -1), Step(i, 0, 1), Step(i, 0, 0, -1), Step(i, 0, 0, 1)];

    public bool OnOutline(int i) => Around(i).Any(j => truth[j] != truth[i]);

    public T[] Map<T>(Func<int, T> ofIndex) => [.. Enumerable.Range(0, Count).Select(ofIndex)];

    float[] Soften(float[] values)
    {
        foreach (var (dx, dy, dz) in new[] { (1, 0, 0), (0, 1, 0), (0, 0, 1) })
        {
            float[] old = values;
            values = Map(i => 0.6f * old[i] + 0.2f * (old[Step(i, dx, dy, dz)] + old[Step(i, -dx, -dy, -dz)]));
        }
        return values;
    }

    /// <summary>A level for each region, with soft edges and Gaussian noise.</summary>
    public float[] Floats(Func<int, double> level, double noise, int seed = 1, bool soft = true)
    {
        float[] values = Map(i => (float)level(truth[i]));
        return Scenes.AddNoise(soft ? Soften(values) : values, noise, seed);
    }

    public byte[] Bytes(Func<int, double> level, double noise, int seed = 1) =>
        [.. Floats(level, noise, seed).Select(v => (byte)Math.Clamp(v, 0, 255))];

    public ushort[] Words(Func<int, double> level, double noise, int seed = 1) =>
        [.. Floats(level, noise, seed).Select(v => (ushort)Math.Clamp(v, 0, 65535))];

    public float[] Chances(Func<int, double> level, double noise, int seed = 1) =>
        [.. Floats(level, noise, seed).Select(v => Math.Clamp(v, 0.01f, 0.99f))];

    /// <summary>Channels side by side for each cell, such as R, G, B, R, G, B.</summary>
    public byte[] Interleaved(Func<int, int[]> color, double noise)
    {
        int channels = color(truth[0]).Length;
        byte[][] planes = [.. Enumerable.Range(0, channels).Select(c => Bytes(k => color(k)[c], noise, c + 1))];
        return [.. Enumerable.Range(0, Count * channels).Select(i => planes[i % channels][i / channels])];
    }

    /// <summary>From 0 to 1: high on the outlines of regions, and low inside them.</summary>
    public float[] Walls(double noise, int seed = 1) =>
        [.. Scenes.AddNoise(Soften(Map(i => OnOutline(i) ? 0.9f : 0.1f)), noise, seed).Select(v => Math.Clamp(v, 0, 1))];

    /// <summary>What a network might say: high where a cell and the cell one offset away are in one region.</summary>
    public float[] Affinity(int dx, int dy, int dz, double noise, int seed) =>
        [.. Scenes.AddNoise(Map(i => truth[i] == truth[Step(i, dx, dy, dz)] ? 0.85f : 0.15f), noise, seed)
            .Select(v => Math.Clamp(v, 0.01f, 0.99f))];

    /// <summary>A classifier's guesses. A share of them are random classes, and those have little confidence.</summary>
    public (int[] Guess, float[] Confidence) Classify(Func<int, int> classOf, int classes, double errors, int seed)
    {
        var random = new Random(seed);
        bool[] bad = Map(_ => random.NextDouble() < errors);
        return (Map(i => bad[i] ? random.Next(classes) : classOf(truth[i])),
            Map(i => bad[i] ? 0.1f + 0.35f * random.NextSingle() : 0.55f + 0.4f * random.NextSingle()));
    }

    /// <summary>Steps from each cell to the nearest cell for which <paramref name="isSource"/> holds.</summary>
    public int[] Distance(Func<int, bool> isSource, Func<int, bool>? passable = null)
    {
        int[] steps = Map(i => isSource(i) ? 0 : -1);
        var queue = new Queue<int>(Enumerable.Range(0, Count).Where(i => steps[i] == 0));
        while (queue.TryDequeue(out int i))
            foreach (int j in Around(i).Where(j => steps[j] < 0 && (passable?.Invoke(j) ?? true)))
            {
                steps[j] = steps[i] + 1;
                queue.Enqueue(j);
            }
        return steps;
    }

    int[]? inwardness;

    bool OnFrame(int i) => At(i) is var (x, y, z)
        && (x == 0 || y == 0 || x == width - 1 || y == height - 1 || (depth > 1 && (z == 0 || z == depth - 1)));

    /// <summary>The index of the deepest cell of a region, where a user would click.</summary>
    public int Center(int region)
    {
        int[] steps = inwardness ??= Distance(i => OnOutline(i) || OnFrame(i));
        return Enumerable.Range(0, Count).Where(i => truth[i] == region).MaxBy(i => steps[i]);
    }

    /// <summary>One mark at the center of each region, and the default value elsewhere.</summary>
    public T[] Marks<T>(Func<int, T> mark)
    {
        var marks = new T[Count];
        foreach (int region in Regions) marks[Center(region)] = mark(region);
        return marks;
    }

    /// <summary>As [y, x].</summary>
    public T[,] Rect<T>(T[] flat)
    {
        var result = new T[height, width];
        for (int i = 0; i < Count; i++) result[i / width, i % width] = flat[i];
        return result;
    }

    /// <summary>As [y][x].</summary>
    public T[][] Rows<T>(T[] flat) => [.. flat.Chunk(width)];

    /// <summary>As [z, y, x].</summary>
    public T[,,] Volume<T>(T[] flat)
    {
        var result = new T[depth, height, width];
        for (int i = 0; i < Count; i++) result[At(i).Z, At(i).Y, At(i).X] = flat[i];
        return result;
    }

    public double Share(Func<int, bool> ofIndex) => Enumerable.Range(0, Count).Count(ofIndex) / (double)Count;

    /// <summary>The share of cells that have the label wanted for their region.</summary>
    public double Score<L>(L[] labels, Func<int, L> wanted) => Share(i => Equals(labels[i], wanted(truth[i])));

    /// <summary>The share of cells that agree once found and true regions are paired one to one.</summary>
    public double Match(int[] regions)
    {
        HashSet<int> found = [], real = [];
        int agree = 0;
        foreach (var (pair, cells) in regions.Zip(truth).CountBy(pair => pair).OrderByDescending(entry => entry.Value))
        {
            if (found.Contains(pair.First) || real.Contains(pair.Second)) continue;
            found.Add(pair.First);
            real.Add(pair.Second);
            agree += cells;
        }
        return agree / (double)Count;
    }
}

static class Scenes
{
    public static double Hypot(double x, double y, double z = 0) => Math.Sqrt(x * x + y * y + z * z);

    public static float[] AddNoise(float[] values, double sigma, int seed)
    {
        var random = new Random(seed);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        return [.. values.Select(v => (float)(v + sigma * Normal()))];
    }

    public static Scene Draw(int w, int h, Func<int, int, int> region) => Draw(w, h, 1, (x, y, _) => region(x, y));

    public static Scene Draw(int w, int h, int d, Func<int, int, int, int> region) =>
        new(w, h, d, [.. Enumerable.Range(0, w * h * d).Select(i => region(i % w, i / w % h, i / (w * h)))]);

    /// <summary>Up to <paramref name="count"/> separate roundish objects, numbered from 1, on region 0.</summary>
    public static Scene Blobs(int w, int h, int count, double radius, int seed, int depth = 1)
    {
        var random = new Random(seed);
        List<(double X, double Y, double Z, double R)> blobs = [];
        for (int attempt = 0; attempt < 5000 && blobs.Count < count; attempt++)
        {
            double r = radius * (0.85 + 0.15 * random.NextDouble());
            double Place(int length) => length == 1 ? 0 : r + 2 + random.NextDouble() * (length - 2 * r - 5);
            double x = Place(w), y = Place(h), z = Place(depth);
            if (blobs.All(b => Hypot(b.X - x, b.Y - y, b.Z - z) > b.R + r + 3)) blobs.Add((x, y, z, r));
        }
        return Draw(w, h, depth, (x, y, z) => 1 + blobs.FindIndex(b =>
            Hypot(x - b.X, y - b.Y, z - b.Z) < b.R * (0.94 + 0.06 * Math.Sin(3 * Math.Atan2(y - b.Y, x - b.X) + b.X))));
    }

    /// <summary>Polygons or polyhedra that fill the grid, numbered from 1.</summary>
    public static Scene Mosaic(int w, int h, int count, int seed, int depth = 1, bool periodic = false)
    {
        var random = new Random(seed);
        double Gap(int a, int b, int length) => periodic ? Math.Min(Math.Abs(a - b), length - Math.Abs(a - b)) : a - b;
        double Apart((int X, int Y, int Z) a, (int X, int Y, int Z) b) =>
            Hypot(Gap(a.X, b.X, w), Gap(a.Y, b.Y, h), Gap(a.Z, b.Z, depth));
        List<(int X, int Y, int Z)> sites = [];
        while (sites.Count < count)
            sites.Add(Enumerable.Range(0, 6).Select(_ => (random.Next(w), random.Next(h), random.Next(depth)))
                .MaxBy(site => sites.Select(other => Apart(site, other)).DefaultIfEmpty().Min()));
        return Draw(w, h, depth, (x, y, z) => 1 + Enumerable.Range(0, count).MinBy(k => Apart(sites[k], (x, y, z))));
    }

    /// <summary>Wavy layers, numbered from 0 at the top. The left and right borders fit together.</summary>
    public static Scene Layers(int w, int h, int count, int seed) => Draw(w, h, (x, y) => Enumerable.Range(1, count - 1)
        .Count(k => y > h * (k + 0.2 * Math.Sin(Math.Tau * x / w + seed + k) + 0.07 * Math.Sin(3 * Math.Tau * x / w)) / count));

    /// <summary>A winding band, region 1, from left to right, with region 0 above it and region 2 below.</summary>
    public static Scene Band(int w, int h, double halfWidth, int seed) => Draw(w, h, (x, y) =>
    {
        double offset = y - h * (0.5 + 0.15 * Math.Sin(7.0 * x / w + seed));
        return Math.Abs(offset) < halfWidth * (1 + 0.2 * Math.Sin(x / 9.0)) ? 1 : offset < 0 ? 0 : 2;
    });

    /// <summary>Lines of blocky letters, region 1, on region 0.</summary>
    public static Scene Text(int w, int h, int seed)
    {
        var random = new Random(seed);
        int[] glyphs = [.. Enumerable.Range(0, 400).Select(_ => random.Next(1, 32))];
        return Draw(w, h, (x, y) =>
        {
            int u = x % 13 - 3, v = y % 18 - 4, glyph = glyphs[y / 18 * 20 + x / 13];
            if (u is < 0 or > 8 || v is < 0 or > 12) return 0;
            bool[] strokes = [u < 3, u > 5, v < 3, v is >= 5 and < 8, v > 9];
            return strokes.Where((on, bit) => on && (glyph >> bit & 1) == 1).Any() ? 1 : 0;
        });
    }

    /// <summary>Rows of equal discs that overlap a little, numbered from 1, on region 0.</summary>
    public static Scene Touching(int columns, int rows, int radius)
    {
        int across = 2 * radius - 2, down = 2 * radius + 8;
        return Draw(columns * across + 8, rows * down, (x, y) =>
        {
            int column = Math.Clamp((x - 4) / across, 0, columns - 1), row = y / down;
            double distance = Hypot(x - 3.5 - (column + 0.5) * across, y - (row + 0.5) * down - (column + row) % 2 * 2);
            return distance < radius ? 1 + row * columns + column : 0;
        });
    }
}
