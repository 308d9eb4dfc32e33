/** The attribute of the hidden frame, and the name of the element that holds it. */
export const FRAME_MARK = "storylines-frame";
