namespace MaxNorm.Samples.Segment;

internal static class Areas
{
    /// <summary>Counts the objects, and apart from them the specks that a seeded grain of dust leaves.</summary>
    public static string Summarize(List<int> areas)
    {
        int largest = areas.DefaultIfEmpty().Max();
        int specks = areas.Count(area => 100L * area < largest);
        return $"Objects: {areas.Count - specks}" + (specks == 0 ? "" : $". Specks, under 1 % of the largest object: {specks}");
    }

    /// <summary>The area of each region of true cells, joined by their sides.</summary>
    public static List<int> Of(bool[] labels, int width)
    {
        bool[] unvisited = [.. labels];
        var frontier = new Queue<int>();
        void Reach(int index)
        {
            if (index >= 0 && index < unvisited.Length && unvisited[index])
            {
                unvisited[index] = false;
                frontier.Enqueue(index);
            }
        }

        List<int> areas = [];
        for (int start = Array.IndexOf(unvisited, true); start >= 0; start = Array.IndexOf(unvisited, true, start))
        {
            areas.Add(0);
            Reach(start);
            while (frontier.TryDequeue(out int index))
            {
                areas[^1]++;
                Reach(index - width);
                Reach(index + width);
                if (index % width > 0)
                    Reach(index - 1);
                if (index % width < width - 1)
                    Reach(index + 1);
            }
        }

        return areas;
    }
}
