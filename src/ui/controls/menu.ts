export interface MenuItem {
  label: string
  run: () => unknown
  /** Makes it a switch. */
  checked?: boolean
  /** Of its group, only one is checked. */
  radio?: boolean
  danger?: boolean
  /** Begins a new group. */
  apart?: boolean
}

/** An item that does not apply just now is false or undefined. */
export type MenuItems = (MenuItem | false | undefined)[]
