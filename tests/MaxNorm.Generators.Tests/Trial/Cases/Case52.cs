// Share the land of a strategy map among capitals, each cell to the nearest by walking.
namespace Case52;

[GridLabeler(Neighborhood.Four, EvenTies = true)]
partial class Realms(bool[] land, byte[] capitals)
{
    [Mask] bool Land(Cell p) => land[p.Index];

    [Seed] byte? Capital(Cell p) => capitals[p.Index] > 0 ? capitals[p.Index] : null;

    [Pairwise] static ReadOnlySpan<byte> Border => [0, 1, 1, 0];
}

static class Job
{
    public static double Run()
    {
        var map = Scenes.Blobs(100, 76, 4, 9, seed: 9);
        bool[] land = map.Map(i => map.Truth[i] == 0);
        int[] sites = [1 * 100 + 20, 30 * 100 + 98, 74 * 100 + 61, 55 * 100 + 1];
        var capitals = new byte[map.Count];
        for (int k = 0; k < sites.Length; k++) capitals[sites[k]] = (byte)(k + 1);
        var labeler = new Realms(land, capitals);
        var size = new GridSize(100, 76);
        var owner = new byte[map.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, owner);
        int[][] walk = [.. sites.Select(site => map.Distance(i => i == site, i => land[i]))];
        return map.Share(i => land[i] ? owner[i] > 0 && walk[owner[i] - 1][i] == walk.Min(steps => steps[i]) : owner[i] == 0);
    }
}
