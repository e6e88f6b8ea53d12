namespace MaxNorm.Samples;

/// <summary>Passes that carry a value from pixel to pixel, down the picture and back up.</summary>
internal static class Sweeps
{
    /// <summary>Lowers each distance to that of the shortest way found from a nearer pixel. Two rounds find all but the most winding.</summary>
    public static void Shorten(float[] distances, Edges lengths)
    {
        (int width, float[] right, float[] down) = (lengths.Width, lengths.Right, lengths.Down);
        for (int round = 0; round < 2; round++)
        {
            for (int row = 0; row < distances.Length; row += width)
            {
                float carried = float.PositiveInfinity;
                for (int cell = row; cell < row + width; cell++)
                {
                    float own = row == 0 ? distances[cell] : float.MinNative(distances[cell], distances[cell - width] + down[cell - width]);
                    carried = (distances[cell] = float.MinNative(own, carried)) + right[cell];
                }
            }

            for (int row = distances.Length - width; row >= 0; row -= width)
            {
                float carried = float.PositiveInfinity;
                for (int cell = row + width - 1; cell >= row; cell--)
                {
                    float own = cell + width >= distances.Length ? distances[cell] : float.MinNative(distances[cell], distances[cell + width] + down[cell]);
                    carried = distances[cell] = float.MinNative(own, carried + right[cell]);
                }
            }
        }
    }

    /// <summary>Blurs as far as the steps let values through, from 0 for not at all to 1: the recursive filter of Gastal and Oliveira (2011).</summary>
    public static void Soften(float[] values, Edges openness)
    {
        (int width, float[] right, float[] down) = (openness.Width, openness.Right, openness.Down);
        for (int row = 0; row < values.Length; row += width)
        {
            float carried = values[row];
            for (int cell = row + 1; cell < row + width; cell++)
                values[cell] = carried = values[cell] + right[cell - 1] * (carried - values[cell]);
            for (int cell = row + width - 2; cell >= row; cell--)
                values[cell] = carried = values[cell] + right[cell] * (carried - values[cell]);
        }

        for (int cell = width; cell < values.Length; cell++)
            values[cell] += down[cell - width] * (values[cell - width] - values[cell]);
        for (int cell = values.Length - width - 1; cell >= 0; cell--)
            values[cell] += down[cell] * (values[cell + width] - values[cell]);
    }
}
