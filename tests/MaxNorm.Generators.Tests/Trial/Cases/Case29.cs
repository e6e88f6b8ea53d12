// Divide a game's terrain into plateaus, from one spawn point on each.
namespace Case29;

[GridLabeler(Neighborhood.Four)]
partial class Plateaus(float[,] heights, Dictionary<(int X, int Y), int> spawns)
{
    [Seed] int? Spawn(Cell p) => spawns.TryGetValue((p.X, p.Y), out int team) ? team : null;

    [Pairwise]
    float Cliff(Cell p, Cell q, bool differ) => differ ? MathF.Exp(-MathF.Abs(heights[p.X, p.Y] - heights[q.X, q.Y])) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(110, 80, 6, seed: 6);
        float[] terrain = scene.Floats(k => 4 * k, noise: 0.12);
        var heights = new float[110, 80];
        for (int x = 0; x < 110; x++)
            for (int y = 0; y < 80; y++)
                heights[x, y] = terrain[y * 110 + x];
        var spawns = scene.Regions.ToDictionary(k => (scene.Center(k) % 110, scene.Center(k) / 110));
        var labeler = new Plateaus(heights, spawns);
        var size = new GridSize(heights.GetLength(0), heights.GetLength(1));
        var teams = new int[heights.Length];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, teams);
        return scene.Score(teams, k => k);
    }
}
