# Where in the building each member action belongs.
format: 1

inputs:
  action.story:
    title: Story
    description: The story in which the member stands, or whose top it lies in. Of typical stories, the lowest.
    row_of: story
    default: if count(story) = 1 then 1 else unknown("the action does not name its story")

  action.top_story:
    title: Highest story that it stands for
    description: Only for a row that governs a run of typical stories.
    row_of: story
    default: action.story
